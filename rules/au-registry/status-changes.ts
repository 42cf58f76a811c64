import type { z } from 'zod';
import { STATUS_CHANGES } from '../../schemas/au-registry/codes.ts';
import { REGISTER_EVENTS as EVENTS } from '../../schemas/au-registry/faults.ts';
import type { STATUS_UPDATE } from '../../schemas/au-registry/messages.ts';
import { METER_DATA_MISSING, MISSING_DATA } from '../../schemas/au-registry/meter-data.ts';
import {
  AU_REGISTRY,
  LAST_CALL,
  METER_DATA,
  type Site,
  type StatusChange,
} from '../../schemas/au-registry/site.ts';
import type { Case } from '../../schemas/cases/case.ts';
import type { Deadline } from '../../schemas/cases/deadline.ts';
import { embed } from '../asexml/embedded.ts';
import { noticeOf } from '../asexml/mail.ts';
import {
  type NewDeadline,
  settleAll,
  startDeadline,
  withDeadline,
  withDeadlines,
} from '../cases/deadlines.ts';
import { refuse, when } from '../faults.ts';
import { BUSINESS_HOURS } from '../time/business-hours.ts';
import { addDays, laterOf } from '../time/dates.ts';
import { ownSite } from './checks.ts';
import { withChecksum } from './checksum.ts';
import { standingOn } from './history.ts';
import { amend, textNotice } from './notices.ts';
import { earliestRemoval, hadLastRead } from './removal.ts';
import { accept, casesOf, type Effect, type Moment, type Ruling, type Step } from './step.ts';

const BAD_DATE = {
  Decommissioned: EVENTS.disconnectionDate,
  Commissioned: EVENTS.reconnectionDate,
  Deregistered: EVENTS.removalDate,
};

export const awaitsRead = ({ stage }: StatusChange): boolean => stage === 'awaitingRead';
const openAt = (site: Site): StatusChange[] => casesOf<StatusChange>(site, AU_REGISTRY).filter(awaitsRead);

/** WA cl 113, 121 and 129. The register changes only once the meter data is here too. */
export function decideStatusChange(step: Step<z.infer<typeof STATUS_UPDATE.schema>>): Ruling {
  const own = ownSite(step);
  if (!own.ok) return own;
  const { id, sender, today, timers, market, region } = step;
  const { status, date } = step.body;
  const site = own.value;
  const standing = standingOn(site, today);
  const removal = status === 'Deregistered';
  const earliest = laterOf(
    removal ? earliestRemoval(site) : site.commissionedOn,
    addDays(today, -timers.historyDays),
  );
  const faults = [
    ...when(standing.status === 'Deregistered', EVENTS.deregistered, 'mirn'),
    ...when(
      date < earliest || date > today,
      BAD_DATE[status],
      'date',
      `it must be from ${earliest} to ${today}`,
    ),
    ...when(
      openAt(site).some((open) => open.status === status || open.status === 'Deregistered'),
      EVENTS.conflict,
      'mirn',
    ),
  ];
  if (faults.length > 0) return refuse(...faults);

  const owed = (type: string, businessDays: number): NewDeadline =>
    startDeadline(
      {
        type,
        owedBy: sender,
        threshold: null,
        term: {
          rule: 'businessDaysAfter',
          calendar: region,
          from: today,
          businessDays,
          time: BUSINESS_HOURS.close,
        },
      },
      market,
    );
  const opened: StatusChange = {
    kind: AU_REGISTRY,
    caseId: `MS-${id}`,
    stage: 'awaitingRead',
    status,
    doneOn: date,
    network: sender,
    retailer: standing.retailer,
    cause: null,
    deadlines: withDeadlines(
      [],
      owed(METER_DATA, removal ? timers.removalWarningDays : timers.statusWarningDays),
      owed(LAST_CALL, removal ? timers.removalCancelDays : timers.statusCancelDays),
    ),
  };
  const summary = `${STATUS_CHANGES[status].name} on ${date} confirmed`;
  return accept(
    [{ case: opened, note: { type: 'confirmation', actor: sender, messageId: id, summary } }],
    opened.caseId,
  );
}

/** WA cl 116, 124 and 132 */
export function followRead(current: StatusChange, moment: Moment): Effect[] {
  const { site, at, today, market } = moment;
  const { status, doneOn, caseId } = current;
  if (standingOn(site, today).status === 'Deregistered')
    return cancel(current, 'the MIRN was permanently removed', moment);
  const removal = status === 'Deregistered';
  if (removal && doneOn < earliestRemoval(site))
    return cancel(current, 'the MIRN changed status on a later day', moment);
  const wasRead = site.reads.some(({ to, type }) => to === doneOn && type !== 'E');
  if (!wasRead && !(removal && hadLastRead(site, doneOn))) return [];

  const met = (each: StatusChange): StatusChange => ({
    ...each,
    deadlines: settleAll(each.deadlines, at, 'met', market),
  });
  const sameDay = openAt(site).filter((each) => each.doneOn === doneOn && each.status !== 'Deregistered');
  if (!removal && sameDay.length > 1)
    return sameDay.flatMap((each) =>
      cancel(met(each), 'it was disconnected and reconnected on the same day', moment),
    );

  const completed: StatusChange = { ...met(current), stage: 'completed' };
  const reason = removal ? 'DCR006' : 'DCR005';
  return [
    {
      case: completed,
      note: { type: 'completed', summary: `The meter data is here: ${status.toLowerCase()} from ${doneOn}` },
    },
    ...amend(moment, { effectiveOn: doneOn, reason, changedBy: current.network, items: { status } }, caseId),
  ];
}

/** WA cl 115, 123 and 131: first a warning, then the confirmation is cancelled. */
export function missMeterData(current: StatusChange, deadline: Deadline, moment: Moment): Effect[] {
  const late: StatusChange = {
    ...current,
    deadlines: withDeadline(current.deadlines, { ...deadline, status: 'breached' }),
  };
  if (deadline.type === LAST_CALL) return cancel(late, 'no meter data came in time', moment);
  const { network: to, caseId, status, doneOn } = current;
  const csv = embed(MISSING_DATA, [{ ...withChecksum(moment.site.mirn), lastReadDate: addDays(doneOn, -1) }]);
  const flow = `${STATUS_CHANGES[status].flow}-MR-ALT`;
  return [
    { case: late, note: { type: 'warning', summary: `Asked ${to} for the read of ${doneOn}` } },
    { notice: noticeOf(moment, { to, flow, caseId }, METER_DATA_MISSING, { recordCount: 1, csv }) },
  ];
}

function cancel(current: StatusChange, cause: string, moment: Moment): Effect[] {
  const { network: to, caseId, status } = current;
  const deadlines = settleAll(current.deadlines, moment.at, 'dropped', moment.market);
  const cancelled: StatusChange = { ...current, stage: 'cancelled', cause, deadlines };
  return [
    { case: cancelled, note: { type: 'cancelled', summary: `Cancelled: ${cause}` } },
    textNotice(
      moment,
      { to, flow: `${STATUS_CHANGES[status].flow}-CAN-NOTF`, caseId },
      { Reference: caseId, 'Cancellation reason': cause },
    ),
  ];
}

export function caseOf(current: StatusChange, { mirn, region }: Site): Case {
  const { caseId, stage, network, retailer, status, doneOn, cause, deadlines } = current;
  return {
    id: caseId,
    kind: AU_REGISTRY,
    subject: mirn,
    stage,
    open: awaitsRead(current),
    parties: { network, retailer },
    waitingOn: awaitsRead(current) ? [network] : [],
    stall: null,
    facts: { region, change: STATUS_CHANGES[status].name, doneOn, cause },
    deadlines,
  };
}
