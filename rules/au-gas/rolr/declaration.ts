import { AU_GAS_LISTS } from '../../../schemas/au-gas/reference.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Declaration } from '../../../schemas/au-gas/rolr/api.ts';
import {
  type Holding,
  REPORTS,
  type RolrEvent,
  SETTLEMENT,
  type Terms,
} from '../../../schemas/au-gas/rolr/event.ts';
import { ROLR_FAULTS } from '../../../schemas/au-gas/rolr/faults.ts';
import type { Term } from '../../../schemas/core/cases/deadline.ts';
import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { type NewDeadline, startDeadline, withDeadlines } from '../../core/cases/deadlines.ts';
import { distinct } from '../../core/lists.ts';
import { mergeReferenceData } from '../../core/reference/merge.ts';
import { addDays } from '../../core/time/dates.ts';
import { gasDayAt } from '../../core/time/gas-days.ts';
import { isSuspended } from '../registry/participants.ts';
import { holdsRole, type RegionContext } from '../registry/step.ts';
import { canSucceed, isCovered, successionOf, successorOf, totalOf } from './succession.ts';

/** Linepack's own limit. An event cannot be withdrawn and bars any other, so a mistyped year must not be taken. */
const MOST_DAYS_AHEAD = 60;

/** A declaration, with everything needed to rule on it. */
interface Declaring extends RegionContext {
  terms: Terms;
  holdings: Holding[];
  /** The same retailer's earlier events in this market. */
  earlier: RolrEvent[];
}

export function termsOf(region: Region, { failed, transferDay, lastResort }: Declaration): Terms {
  return { region, failed, transferDay, designated: lastResort ?? null };
}

export function declarationFaults(declaring: Declaring): Fault[] {
  const { terms, holdings, earlier, refData, at } = declaring;
  const { region, failed, transferDay, designated } = terms;
  const gasDay = gasDayAt(region, at);
  const latest = addDays(gasDay, MOST_DAYS_AHEAD);
  const repeated = earlier.find((each) => each.stage !== 'completed' || each.transferDay >= transferDay);
  const succession = successionOf(terms, refData);
  const stranded = holdings.filter((each) => isCovered(succession, each) && !successorOf(succession, each));
  // Its role may have been ended already, with its customers still on the register.
  const isRetailer = holdings.length > 0 || holdsRole(declaring, failed, 'retailer');
  return [
    ...when(!isRetailer, ROLR_FAULTS.notRetailer, 'failed', failed),
    ...when(transferDay < gasDay, ROLR_FAULTS.pastDay, 'transferDay', `the gas day is ${gasDay}`),
    ...when(transferDay > latest, ROLR_FAULTS.distantDay, 'transferDay', `the latest is ${latest}`),
    ...when(repeated, ROLR_FAULTS.declaredAlready, 'failed', repeated?.caseId),
    ...(designated
      ? when(!canSucceed(terms, designated, refData), ROLR_FAULTS.noLastResort, 'lastResort', designated)
      : distinct(stranded.map(({ gasZone }) => gasZone)).map((zone) =>
          fault(ROLR_FAULTS.noLastResort, 'lastResort', `gas zone ${zone}`),
        )),
  ];
}

export function openEvent({ terms, holdings, refData, at }: Declaring, messageId: number): RolrEvent {
  const { region: calendar, transferDay } = terms;
  const succession = successionOf(terms, refData);
  const owe = (type: string, term: Term): NewDeadline =>
    startDeadline({ type, term, owedBy: OPERATOR, threshold: null }, refData);
  const transfers = owe(SETTLEMENT, { rule: 'startOfGasDay', calendar, day: transferDay });
  const reports = owe(REPORTS, { rule: 'businessDaysAfter', calendar, from: transferDay, businessDays: 1 });
  return {
    ...terms,
    caseId: `ROLR-${messageId}`,
    stage: 'declared',
    after: '',
    members: distinct(
      holdings.flatMap((each) => [each.network, successorOf(succession, each) ?? each.network]),
    ),
    held: totalOf(holdings),
    moved: 0,
    left: null,
    cancelled: 0,
    accelerated: 0,
    // An event that is declared during its own gas day is too late to end the open transfers before that day.
    deadlines: withDeadlines([], ...(at < transfers.dueAt ? [transfers] : []), reports),
  };
}

/** The reference data with the failed retailer suspended from today on, or null if it is so already. */
export function withSuspension({
  terms: { region, failed },
  refData,
  today,
}: Declaring): ReferenceData | null {
  const lasting = { ...refData, suspensions: refData.suspensions.filter(({ to }) => !to) };
  if (isSuspended({ refData: lasting, region }, failed, today)) return null;
  return mergeReferenceData(AU_GAS_LISTS, refData, {
    suspensions: [{ region, participant: failed, from: today }],
  });
}
