import type { RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import {
  AU_ROLR,
  CUT_OFF,
  REPORTS,
  type RolrEvent,
  type RolrStage,
  SETTLEMENT,
  subjectOf,
  TRANSFER_TIME,
} from '../../../schemas/au-gas/rolr/event.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { changeOwed, endDeadline } from '../../core/cases/deadlines.ts';
import { instantOf } from '../../core/time/dates.ts';
import { startOfGasDay } from '../../core/time/gas-days.ts';

export function caseOf(event: RolrEvent): Case<RolrStage> {
  const { caseId, region, failed, transferDay, designated, stage, members, deadlines } = event;
  const open = stage !== 'completed';
  return {
    id: caseId,
    market: region,
    kind: AU_ROLR,
    subject: subjectOf(region, failed),
    stage,
    open,
    parties: { failedRetailer: failed },
    members,
    waitingOn: open ? [OPERATOR] : [],
    stall: null,
    facts: { region, transferDay, lastResort: designated, moved: String(event.moved) },
    deadlines,
    appointments: [
      { type: CUT_OFF, dueAt: instantOf(transferDay, '00:00', TIME_ZONES[region]) },
      { type: TRANSFER_TIME, dueAt: startOfGasDay(region, transferDay) },
    ],
  };
}

export function viewOf(event: RolrEvent): RolrView {
  const { caseId, designated, after: _, members: __, deadlines: ___, ...shown } = event;
  return { id: caseId, lastResort: designated, ...shown };
}

/** The deadline that is met on reaching a stage. */
const DUTIES: Partial<Record<RolrStage, string[]>> = { settled: [SETTLEMENT], completed: [REPORTS] };

export function reach(event: RolrEvent, stage: RolrStage, at: Date, refData: ReferenceData): RolrEvent {
  const deadlines = changeOwed(event.deadlines, DUTIES[stage] ?? [], (each) =>
    endDeadline(each, at, 'met', refData),
  );
  return { ...event, stage, after: '', deadlines };
}

/** The timeline's line for the stage that an event has just reached, if that is a milestone. */
export function milestoneOf(event: RolrEvent): string | undefined {
  const { stage, cancelled, accelerated, moved, left, transferDay } = event;
  const milestones: Partial<Record<RolrStage, string>> = {
    settled: `Open transfers settled: ${cancelled} cancelled and ${accelerated} accelerated`,
    issuing: `MIRNs moved from the start of the gas day of ${transferDay}: ${moved}`,
    completed: `Files issued. MIRNs left with the failed retailer: ${left}`,
  };
  return milestones[stage];
}
