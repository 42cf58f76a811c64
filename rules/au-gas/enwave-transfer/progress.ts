import { LIMITS } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { WITHDRAWAL } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { COMPLETION, TERMINATION } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import {
  CANCELLATIONS,
  type Cancellation,
  PERIODS,
  type Transfer,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { runOut } from '../../core/cases/deadlines.ts';
import { addDays } from '../../core/time/dates.ts';
import { discharged, lapsed } from '../registry/deadlines.ts';
import { entryOn, standingOn } from '../registry/history.ts';
import { holdsRole, type SiteContext, type SiteEffect } from '../registry/step.ts';
import { notify } from './mail.ts';
import { advance } from './stages.ts';
import { affected, businessDaysAfter, dateOf, done, everyone, isRetrospective } from './step.ts';

/** What the end of each period brings. A duty that is missed is a breach, and is still owed. */
export function endPeriod(before: Transfer, period: Deadline, context: SiteContext): SiteEffect[] {
  if (period.type === PERIODS.objection) return advance(lapsed(before, runOut(period)), context);
  const objection = before.objections.find(({ deadline }) => deadline === period.number);
  if (!objection) return [{ case: lapsed(before, { ...period, status: 'breached' }) }];

  // Cl 3.4.4
  const term = businessDaysAfter(objection.raisedOn, LIMITS.terminationNotice);
  const duty = { type: PERIODS.terminationNotice, owedBy: before.incoming, term };
  return cancel(done(lapsed(before, runOut(period)), duty, context), 'objection', context);
}

/** Cl 3.8. A read that came while the transfer was held up counts too. */
export function followSite(transfer: Transfer, context: SiteContext): SiteEffect[] {
  const { site, today } = context;
  if (standingOn(site, today).status === 'Deregistered') return cancel(transfer, 'removal', context);
  if (transfer.stage !== 'PEN') return [];
  if (isRetrospective(transfer)) return complete(transfer, transfer.proposedDate, context);
  const read = site.reads.find(({ type, to }) => type !== 'E' && to >= dateOf(transfer));
  return read ? complete(transfer, read.to, context) : [];
}

/** Cl 2.4.4. A retailer of last resort event may do this from any open stage, as `RCO`. */
export function complete(
  transfer: Transfer,
  transferDay: IsoDate,
  context: SiteContext,
  stage: 'COM' | 'RCO' = 'COM',
): SiteEffect[] {
  const { incoming, network, notice, profile } = transfer;
  if (stage === 'COM' && !holdsRole(context, incoming, 'retailer', transferDay))
    return cancel(transfer, 'roleEnded', context);
  const completed: Transfer = {
    ...discharged(transfer, stage === 'COM' ? 'met' : 'dropped', context),
    stage,
    transferDay,
  };
  const reason = isRetrospective(transfer) ? 'DCR002' : 'DCR001';
  // Undoing a transfer gives the previous retailer back an unbroken period.
  const eve = entryOn(context.site.history, addDays(transferDay, -1));
  const retailerSince = eve?.retailer === incoming ? eve.retailerSince : transferDay;
  // What the notice left as it was is not written back, since the distributor may have changed it since.
  const { newMeteringProvider: meteringProvider, newDataProvider: dataProvider, allocationGroup } = notice;
  const details = {
    ...(meteringProvider !== transfer.meteringProvider && { meteringProvider }),
    ...(dataProvider !== transfer.dataProvider && { dataProvider }),
    ...(transfer.regroups && { allocationGroup }),
    ...(profile && { profile }),
  };
  const told = [...everyone(transfer), meteringProvider, dataProvider].flatMap((code) => code ?? []);
  return [
    {
      case: completed,
      note: { type: stage, summary: `Completed, from the start of the gas day of ${transferDay}` },
    },
    {
      change: {
        effectiveOn: transferDay,
        reason,
        changedBy: network,
        items: { retailer: incoming, retailerSince },
      },
    },
    { details },
    ...notify(told, COMPLETION, { newRetailer: incoming, transferDate: transferDay }, completed, context),
  ];
}

export function cancel(
  transfer: Transfer,
  cancellation: Cancellation,
  context: SiteContext,
  stage: 'CAN' | 'RCA' = 'CAN',
): SiteEffect[] {
  const cancelled: Transfer = { ...discharged(transfer, 'dropped', context), stage, cancellation };
  const reason = CANCELLATIONS[cancellation];
  const adviseBy = cancelled.deadlines.find(({ type }) => type === PERIODS.terminationNotice)?.dueDate;
  return [
    { case: cancelled, note: { type: stage, summary: `Cancelled: ${reason}` } },
    ...(cancellation === 'withdrawal'
      ? notify(affected(cancelled), WITHDRAWAL, {}, cancelled, context)
      : notify(everyone(cancelled), TERMINATION, { reason, adviseBy }, cancelled, context)),
  ];
}
