import { DATA_REQUEST } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CANCELLATIONS,
  type Cancellation,
  CORRECTION,
  MOVE_IN,
  PERIODS,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { runOut } from '../../core/cases/deadlines.ts';
import { addDays } from '../../core/time/dates.ts';
import { noticeOf } from '../asexml/mail.ts';
import { withChecksum } from '../registry/checksum.ts';
import { byCloseOfBusiness, discharged, lapsed, owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import { amend } from '../registry/notices.ts';
import { timersOn } from '../registry/participants.ts';
import { holdsRole, type SiteContext, type SiteEffect } from '../registry/step.ts';
import { notifyOrders, ordersImplied } from './implied-orders.ts';
import { notifyAll } from './notices.ts';
import { running } from './step.ts';

/** What the end of each period brings. */
export function endPeriod(before: Transfer, period: Deadline, context: SiteContext): SiteEffect[] {
  const transfer = lapsed(before, runOut(period));
  switch (period.type) {
    case PERIODS.objectionWithdrawal:
      return cancel(transfer, 'objection', context);
    case PERIODS.moveInRead:
      // Unlike the other periods, this is a duty: the network operator was bound to read the meter (cl 99).
      return cancel(lapsed(before, { ...period, status: 'breached' }), 'noRead', context);
    case PERIODS.allowable:
      return cancel(transfer, 'noRead', context);
    case PERIODS.transferTime:
      return complete(lapsed(before, { ...runOut(period), status: 'met' }), transfer.proposedDate, context);
    default: {
      const suspended = transfer.stage === 'OBJ' || running(transfer, PERIODS.objection, PERIODS.resolution);
      return suspended ? [{ case: transfer }] : markPending(transfer, context);
    }
  }
}

/** WA cl 98, 100 and 46. A correction needs no read, and so completes at once. */
export function markPending(requested: Transfer, context: SiteContext): SiteEffect[] {
  const { site } = context;
  const lastRead = Math.max(0, ...site.reads.map(({ messageId }) => messageId));
  const pending = awaiting(
    { ...requested, stage: 'PEN', lastRead, implies: ordersImplied(requested, context) },
    context,
  );
  return [
    { case: pending, note: { type: 'PEN', summary: 'Pending' } },
    ...notifyAll(context, pending, pending.reason === MOVE_IN ? 'PEND-MI-NOTF' : 'PEND-NOTF'),
    ...notifyOrders('TransferPending', pending, context),
    ...(pending.reason === CORRECTION ? complete(pending, pending.proposedDate, context) : []),
  ];
}

function awaiting(transfer: Transfer, context: SiteContext): Transfer {
  const { region: calendar } = context;
  const { reason, meterType, proposedDate, lodgedOn, network } = transfer;
  if (reason === CORRECTION) return transfer;
  if (meterType === 'Interval') {
    const term = { rule: 'startOfGasDay', calendar, day: proposedDate } as const;
    return owing(transfer, { type: PERIODS.transferTime, owedBy: OPERATOR, term }, context);
  }

  const { allowableDays: days, moveInReadDays: businessDays } = timersOn(context, lodgedOn);
  const allowable: Term = { rule: 'daysAfter', calendar, from: lodgedOn, days };
  const limited = owing(transfer, { type: PERIODS.allowable, owedBy: network, term: allowable }, context);
  if (reason !== MOVE_IN) return limited;
  const term = byCloseOfBusiness(calendar, proposedDate, businessDays);
  return owing(limited, { type: PERIODS.moveInRead, owedBy: network, term }, context);
}

/** WA cl 133, 103(1) and 101(1). A read that came before the transfer was pending counts too. */
export function followSite(transfer: Transfer, context: SiteContext): SiteEffect[] {
  const { site, today } = context;
  if (standingOn(site, today).status === 'Deregistered') return cancel(transfer, 'removal', context);
  if (transfer.stage !== 'PEN' || transfer.meterType !== 'Basic') return [];
  const qualifying = site.reads.find(({ type, to }) => type !== 'E' && to >= transfer.proposedDate);
  if (qualifying) return complete(transfer, qualifying.to, context);

  const estimate = site.reads.find(({ type, messageId }) => type === 'E' && messageId > transfer.lastRead);
  if (!estimate) return [];
  const { incoming, current, requestId, caseId } = transfer;
  const alerted: Transfer = { ...transfer, lastRead: estimate.messageId };
  const record = { role: 'GRMS', roleStatus: 'N', requestId, ...withChecksum(site.mirn) } as const;
  return [
    {
      case: alerted,
      note: {
        type: 'estimate',
        summary: `The read of ${estimate.to} is an estimate, so the transfer still waits`,
      },
    },
    ...[incoming, current].map((to) => ({
      notice: noticeOf(context, { to, flow: 'TFR-MAR-NOTF', caseId }, DATA_REQUEST, record),
    })),
  ];
}

export function complete(
  transfer: Transfer,
  transferDay: IsoDate,
  context: SiteContext,
  stage: 'COM' | 'RCO' = 'COM',
): SiteEffect[] {
  const { incoming, network, caseId } = transfer;
  if (stage === 'COM' && !holdsRole(context, incoming, 'retailer', transferDay))
    return cancel(transfer, 'roleEnded', context);
  const completed: Transfer = {
    ...discharged(transfer, stage === 'COM' ? 'met' : 'dropped', context),
    stage,
    transferDay,
  };
  const reason = transfer.reason === CORRECTION ? 'DCR002' : 'DCR001';
  // A correction gives the previous user back an unbroken period.
  const before = standingOn(context.site, addDays(transferDay, -1));
  const retailerSince =
    reason === 'DCR002' && before.retailer === incoming ? before.retailerSince : transferDay;
  return [
    {
      case: completed,
      note: { type: stage, summary: `Completed, from the start of the gas day of ${transferDay}` },
    },
    ...notifyAll(context, completed, 'CONF-NOTF'),
    ...amend(
      context,
      { effectiveOn: transferDay, reason, changedBy: network, items: { retailer: incoming, retailerSince } },
      caseId,
    ),
  ];
}

export function cancel(
  transfer: Transfer,
  cancellation: Cancellation,
  context: SiteContext,
  stage: 'CAN' | 'RCA' = 'CAN',
): SiteEffect[] {
  const cancelled: Transfer = { ...discharged(transfer, 'dropped', context), stage, cancellation };
  return [
    { case: cancelled, note: { type: stage, summary: `Cancelled: ${CANCELLATIONS[cancellation].words}` } },
    ...notifyAll(context, cancelled, 'CAN-NOTF'),
    ...notifyOrders('TransferCancelled', cancelled, context),
  ];
}
