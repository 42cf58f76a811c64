import type { z } from 'zod';
import { STATUS_CHANGES } from '../../../schemas/au-gas/registry/codes.ts';
import { REGISTER_EVENTS as EVENTS } from '../../../schemas/au-gas/registry/faults.ts';
import type { STATUS_UPDATE } from '../../../schemas/au-gas/registry/messages.ts';
import {
  AU_REGISTRY,
  LAST_CALL,
  METER_DATA,
  type StatusChange,
} from '../../../schemas/au-gas/registry/site.ts';
import { refuse, when } from '../../../schemas/core/faults.ts';
import { accept } from '../../core/decision.ts';
import { addDays, laterOf } from '../../core/time/dates.ts';
import { openStatusChanges } from './case.ts';
import { byCloseOfBusiness, type Duty, owing } from './deadlines.ts';
import { standingOn } from './history.ts';
import { earliestRemoval } from './removal.ts';
import type { KnownSiteStep, RegionContext, SiteRuling } from './step.ts';

const BAD_DATE = {
  Decommissioned: EVENTS.disconnectionDate,
  Commissioned: EVENTS.reconnectionDate,
  Deregistered: EVENTS.removalDate,
};

/** WA cl 113, 121 and 129. The register changes only once the meter data is here too. */
export function decideStatusChange(step: KnownSiteStep<z.infer<typeof STATUS_UPDATE.schema>>): SiteRuling {
  const { id, site, sender, today, timers } = step;
  const { status, date } = step.body;
  const standing = standingOn(site, today);
  const removal = status === 'Deregistered';
  const earliest = laterOf(
    removal ? earliestRemoval(site) : site.commissionedOn,
    addDays(today, -timers.historyDays),
  );
  const conflicts = (open: StatusChange): boolean => open.status === status || open.status === 'Deregistered';
  const faults = [
    ...when(standing.status === 'Deregistered', EVENTS.deregistered, 'mirn'),
    ...when(
      date < earliest || date > today,
      BAD_DATE[status],
      'date',
      `it must be from ${earliest} to ${today}`,
    ),
    ...when(openStatusChanges(site).some(conflicts), EVENTS.conflict, 'mirn'),
  ];
  if (faults.length > 0) return refuse(...faults);

  const confirmed: StatusChange = {
    kind: AU_REGISTRY,
    caseId: `MS-${id}`,
    stage: 'awaitingRead',
    status,
    doneOn: date,
    network: sender,
    retailer: standing.retailer,
    cause: null,
    deadlines: [],
  };
  const opened = timed(confirmed, step);
  const summary = `${STATUS_CHANGES[status].name} on ${date} confirmed`;
  return accept(
    [{ case: opened, note: { type: 'confirmation', actor: sender, messageId: id, summary } }],
    opened.caseId,
  );
}

/** WA cl 115, 123 and 131 */
function timed(confirmed: StatusChange, context: RegionContext): StatusChange {
  const { region, today, timers } = context;
  const within = (type: string, businessDays: number): Duty => ({
    type,
    owedBy: confirmed.network,
    term: byCloseOfBusiness(region, today, businessDays),
  });
  const removal = confirmed.status === 'Deregistered';
  const warning = within(METER_DATA, removal ? timers.removalWarningDays : timers.statusWarningDays);
  const lastCall = within(LAST_CALL, removal ? timers.removalCancelDays : timers.statusCancelDays);
  return owing(owing(confirmed, warning, context), lastCall, context);
}
