import { STATUS_CHANGES } from '../../../schemas/au-gas/registry/codes.ts';
import { METER_DATA_MISSING, MISSING_DATA } from '../../../schemas/au-gas/registry/meter-data.ts';
import { LAST_CALL, type StatusChange } from '../../../schemas/au-gas/registry/site.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { addDays } from '../../core/time/dates.ts';
import { noticeOf } from '../asexml/mail.ts';
import { embed } from '../asexml/records.ts';
import { openStatusChanges } from './case.ts';
import { withChecksum } from './checksum.ts';
import { discharged, lapsed } from './deadlines.ts';
import { standingOn } from './history.ts';
import { amend } from './notices.ts';
import { earliestRemoval, hadLastRead } from './removal.ts';
import type { SiteContext, SiteEffect } from './step.ts';
import { textNotice } from './text-notices.ts';

/** WA cl 116, 124 and 132 */
export function followRead(current: StatusChange, context: SiteContext): SiteEffect[] {
  const { site, today } = context;
  const { status, doneOn, caseId } = current;
  if (standingOn(site, today).status === 'Deregistered')
    return cancel(current, 'the MIRN was permanently removed', context);
  const removal = status === 'Deregistered';
  if (removal && doneOn < earliestRemoval(site))
    return cancel(current, 'the MIRN changed status on a later day', context);
  const wasRead = site.reads.some(({ to, type }) => to === doneOn && type !== 'E');
  if (!wasRead && !(removal && hadLastRead(site, doneOn))) return [];

  const met = (each: StatusChange): StatusChange => discharged(each, 'met', context);
  const sameDay = openStatusChanges(site).filter(
    (each) => each.doneOn === doneOn && each.status !== 'Deregistered',
  );
  if (!removal && sameDay.length > 1)
    return sameDay.flatMap((each) =>
      cancel(met(each), 'it was disconnected and reconnected on the same day', context),
    );

  const completed: StatusChange = { ...met(current), stage: 'completed' };
  const reason = removal ? 'DCR006' : 'DCR005';
  return [
    {
      case: completed,
      note: { type: 'completed', summary: `The meter data is here: ${status.toLowerCase()} from ${doneOn}` },
    },
    ...amend(context, { effectiveOn: doneOn, reason, changedBy: current.network, items: { status } }, caseId),
  ];
}

/** WA cl 115, 123 and 131: first a warning, then the confirmation is cancelled. */
export function missMeterData(current: StatusChange, deadline: Deadline, context: SiteContext): SiteEffect[] {
  const late = lapsed(current, { ...deadline, status: 'breached' });
  if (deadline.type === LAST_CALL) return cancel(late, 'no meter data came in time', context);
  const { network: to, caseId, status, doneOn } = current;
  const csv = embed(MISSING_DATA, [
    { ...withChecksum(context.site.mirn), lastReadDate: addDays(doneOn, -1) },
  ]);
  const flow = `${STATUS_CHANGES[status].flow}-MR-ALT`;
  return [
    { case: late, note: { type: 'warning', summary: `Asked ${to} for the read of ${doneOn}` } },
    { notice: noticeOf(context, { to, flow, caseId }, METER_DATA_MISSING, { recordCount: 1, csv }) },
  ];
}

export function cancel(current: StatusChange, cause: string, context: SiteContext): SiteEffect[] {
  const { network: to, caseId, status } = current;
  const cancelled: StatusChange = { ...discharged(current, 'dropped', context), stage: 'cancelled', cause };
  return [
    { case: cancelled, note: { type: 'cancelled', summary: `Cancelled: ${cause}` } },
    textNotice(
      context,
      { to, flow: `${STATUS_CHANGES[status].flow}-CAN-NOTF`, caseId },
      { Reference: caseId, 'Cancellation reason': cause },
    ),
  ];
}
