import { DATA_REQUEST } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CANCELLATIONS,
  type Cancellation,
  CORRECTION,
  MOVE_IN,
  PERIODS,
  type Transfer,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { runOut } from '../../core/cases/deadlines.ts';
import { holdsRole } from '../../core/reference/participants.ts';
import { BUSINESS_HOURS } from '../../core/time/business-hours.ts';
import { addDays } from '../../core/time/dates.ts';
import { noticeOf } from '../asexml/mail.ts';
import { withChecksum } from '../registry/checksum.ts';
import { discharged, lapsed, owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import { amend } from '../registry/notices.ts';
import { timersOn } from '../registry/participants.ts';
import type { Effect, Moment } from '../registry/step.ts';
import { notifyOrders, ordersImplied } from './implied-orders.ts';
import { notifyAll } from './notices.ts';
import { running } from './step.ts';

/** What the end of each period brings. */
export function endPeriod(before: Transfer, period: Deadline, moment: Moment): Effect[] {
  const transfer = lapsed(before, runOut(period));
  switch (period.type) {
    case PERIODS.objectionWithdrawal:
      return cancel(transfer, 'objection', moment);
    case PERIODS.moveInRead:
      // Unlike the other periods, this is a duty: the network operator was bound to read the meter (cl 99).
      return cancel(lapsed(before, { ...period, status: 'breached' }), 'noRead', moment);
    case PERIODS.allowable:
      return cancel(transfer, 'noRead', moment);
    case PERIODS.transferTime:
      return complete(lapsed(before, { ...runOut(period), status: 'met' }), transfer.proposedDate, moment);
    default: {
      const suspended = transfer.stage === 'OBJ' || running(transfer, PERIODS.objection, PERIODS.resolution);
      return suspended ? [{ case: transfer }] : markPending(transfer, moment);
    }
  }
}

/** WA cl 98, 100 and 46. A correction needs no read, and so completes at once. */
export function markPending(requested: Transfer, moment: Moment): Effect[] {
  const { site } = moment;
  const lastRead = Math.max(0, ...site.reads.map(({ messageId }) => messageId));
  const pending = awaiting(
    { ...requested, stage: 'PEN', lastRead, implies: ordersImplied(requested, moment) },
    moment,
  );
  return [
    { case: pending, note: { type: 'PEN', summary: 'Pending' } },
    ...notifyAll(moment, pending, pending.reason === MOVE_IN ? 'PEND-MI-NOTF' : 'PEND-NOTF'),
    ...notifyOrders('TransferPending', pending, moment),
    ...(pending.reason === CORRECTION ? complete(pending, pending.proposedDate, moment) : []),
  ];
}

function awaiting(transfer: Transfer, moment: Moment): Transfer {
  const { region: calendar } = moment;
  const { reason, meterType, proposedDate, lodgedOn, network } = transfer;
  if (reason === CORRECTION) return transfer;
  if (meterType === 'Interval') {
    const term = { rule: 'startOfGasDay', calendar, day: proposedDate } as const;
    return owing(transfer, { type: PERIODS.transferTime, owedBy: OPERATOR, term }, moment);
  }

  const { allowableDays: days, moveInReadDays: businessDays } = timersOn(moment, lodgedOn);
  const allowable = {
    type: PERIODS.allowable,
    owedBy: network,
    term: { rule: 'daysAfter', calendar, from: lodgedOn, days },
  } as const;
  const term = {
    rule: 'businessDaysAfter',
    calendar,
    from: proposedDate,
    businessDays,
    time: BUSINESS_HOURS.close,
  } as const;
  const limited = owing(transfer, allowable, moment);
  return reason === MOVE_IN
    ? owing(limited, { type: PERIODS.moveInRead, owedBy: network, term }, moment)
    : limited;
}

/** WA cl 133, 103(1) and 101(1). A read that came before the transfer was pending counts too. */
export function followSite(transfer: Transfer, moment: Moment): Effect[] {
  const { site, today } = moment;
  if (standingOn(site, today).status === 'Deregistered') return cancel(transfer, 'removal', moment);
  if (transfer.stage !== 'PEN' || transfer.meterType !== 'Basic') return [];
  const qualifying = site.reads.find(({ type, to }) => type !== 'E' && to >= transfer.proposedDate);
  if (qualifying) return complete(transfer, qualifying.to, moment);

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
      notice: noticeOf(moment, { to, flow: 'TFR-MAR-NOTF', caseId }, DATA_REQUEST, record),
    })),
  ];
}

export function complete(
  transfer: Transfer,
  transferDay: IsoDate,
  moment: Moment,
  stage: 'COM' | 'RCO' = 'COM',
): Effect[] {
  const { incoming, network, caseId } = transfer;
  if (stage === 'COM' && !holdsRole(moment.refData, incoming, 'retailer', transferDay))
    return cancel(transfer, 'roleEnded', moment);
  const completed: Transfer = {
    ...discharged(transfer, stage === 'COM' ? 'met' : 'dropped', moment),
    stage,
    transferDay,
  };
  const reason = transfer.reason === CORRECTION ? 'DCR002' : 'DCR001';
  // A correction gives the previous user back an unbroken period.
  const before = standingOn(moment.site, addDays(transferDay, -1));
  const retailerSince =
    reason === 'DCR002' && before.retailer === incoming ? before.retailerSince : transferDay;
  return [
    {
      case: completed,
      note: { type: stage, summary: `Completed, from the start of the gas day of ${transferDay}` },
    },
    ...notifyAll(moment, completed, 'CONF-NOTF'),
    ...amend(
      moment,
      { effectiveOn: transferDay, reason, changedBy: network, items: { retailer: incoming, retailerSince } },
      caseId,
    ),
  ];
}

export function cancel(
  transfer: Transfer,
  cancellation: Cancellation,
  moment: Moment,
  stage: 'CAN' | 'RCA' = 'CAN',
): Effect[] {
  const cancelled: Transfer = { ...discharged(transfer, 'dropped', moment), stage, cancellation };
  return [
    { case: cancelled, note: { type: stage, summary: `Cancelled: ${CANCELLATIONS[cancellation].words}` } },
    ...notifyAll(moment, cancelled, 'CAN-NOTF'),
    ...notifyOrders('TransferCancelled', cancelled, moment),
  ];
}
