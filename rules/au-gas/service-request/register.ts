import type { SiteDetails } from '../../../schemas/au-gas/registry/details.ts';
import type { Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import type { OrderResponse } from '../../../schemas/au-gas/service-request/orders.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { currentReport } from '../../core/service-request/reports.ts';
import { laterOf } from '../../core/time/dates.ts';
import { given, standingOn, transactionsOf } from '../registry/history.ts';
import { amend } from '../registry/notices.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';

/** What finished work changes in the register. The closure is both the confirmation and the reading. */
export function applyWork(
  context: SiteContext,
  order: ServiceRequest,
  job: Job,
  closure: OrderResponse,
): SiteEffect[] {
  const { site, today } = context;
  if (standingOn(site, today).status === 'Deregistered') return [];
  const effectiveOn = laterOf(closure.completedOn ?? today, site.commissionedOn);
  const status = statusLeft(job, closure);
  const isLatest = !transactionsOf(site).some(
    (each) => each.effectiveOn > effectiveOn && each.changed.includes('status'),
  );

  const { newMeter, pressureCorrectionFactor, meterTypeSizeCode, readingDayNumber } = closure;
  // One in the past has had its warning.
  const nextScheduledReadDate =
    (closure.nextScheduledReadDate ?? '') < today ? undefined : closure.nextScheduledReadDate;
  // Access details are free text for the retailer, and the operator reads the register.
  const { distributionTariff, meterPosition, dogCode } = closure;
  const details = given<SiteDetails>({
    meterStatus: isLatest ? (closure.meterStatus ?? job.leaves?.meterStatus) : undefined,
    meterNumber: newMeter,
    ...{ pressureCorrectionFactor, meterTypeSizeCode, nextScheduledReadDate, readingDayNumber },
    ...{ distributionTariff, meterPosition, dogCode },
  });
  const reason = status === 'Deregistered' ? 'DCR006' : 'DCR005';
  return [
    ...(Object.keys(details).length > 0 ? [{ details }] : []),
    // It is entered even if the status is the same, in case earlier work has yet to be reported.
    ...(status
      ? amend(context, { effectiveOn, reason, changedBy: order.provider, items: { status } }, order.caseId)
      : []),
  ];
}

/** What a corrected closure changes. Details that later work or a later read has given are left as they are. */
export function correctWork(
  context: SiteContext,
  order: ServiceRequest,
  job: Job,
  closure: OrderResponse,
  requests: ServiceRequest[],
): SiteEffect[] {
  const { site, today } = context;
  const { completedOn = today } = closure;
  const isLater = (other: ServiceRequest): boolean => {
    const doneOn = other.stage === 'completed' ? (currentReport(other)?.since ?? '') : '';
    return doneOn > completedOn || (doneOn === completedOn && other.raisedBy > order.raisedBy);
  };
  const outdated = requests.some(isLater) || site.reads.some(({ to }) => to > completedOn);
  const sameStatus =
    standingOn(site, laterOf(completedOn, site.commissionedOn)).status === statusLeft(job, closure);
  return outdated
    ? []
    : applyWork(context, order, job, closure).filter((effect) => 'details' in effect || !sameStatus);
}

/** A meter may be refixed and left plugged. */
function statusLeft(
  { leaves }: Job,
  { meterStatus }: OrderResponse,
): NonNullable<Job['leaves']>['status'] | undefined {
  return leaves?.status === 'Commissioned' && meterStatus === 'Plugged' ? 'Decommissioned' : leaves?.status;
}
