import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { REQUEST_EVENTS as EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { CANCELLED, type Job } from '../../../schemas/au-gas/service-request/jobs.ts';
import { ORDER_RESPONSE, type OrderResponse } from '../../../schemas/au-gas/service-request/orders.ts';
import { type Checked, type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { OUTCOMES, type ServiceRequest, subjectOf } from '../../../schemas/core/service-request/request.ts';
import { isOpen } from '../../core/service-request/duties.ts';
import { update } from '../../core/service-request/lifecycle.ts';
import { newRequest } from '../../core/service-request/raise.ts';
import { instantOf } from '../../core/time/dates.ts';
import { standingOn } from '../registry/history.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';
import { closureFaults, completionWarnings, correctionFaults } from './closure-checks.ts';
import { followImplied } from './implied.ts';
import { jobOf, outcomeOf, spelt } from './jobs.ts';
import { passOn } from './mail.ts';
import { applyWork, correctWork } from './register.ts';
import { type AuRuling, type AuStep, answered, missing, pointFaults } from './step.ts';

type ResponseStep = AuStep<OrderResponse>;

export function decideOrderResponse(step: ResponseStep): AuRuling {
  const { body, region, site } = step;
  const job = jobOf(step, body.job);
  if (!job) return refuse(fault(B2B_EVENTS.invalid, 'job', `${body.job} is not used in this market`));
  const found = body.number ? orderAnswered(step, job) : orderNobodyAskedFor(step, job);
  if (!found.ok) return found;
  const order = found.value;
  const faults = [...pointFaults(body), ...otherMirnFaults(step, order)];
  if (body.responseType === 'Initial' && region === 'sa' && body.job === 'SCR')
    faults.push(...missing(body, ['preferredDate'], 'give the appointment'));
  if (faults.length > 0) return refuse(...faults);

  const { providerReference } = body;
  const common = { providerReference, since: null, closed: B2B_EVENTS.invalid };
  const forwarding = passOn(step, order, ORDER_RESPONSE, body);
  if (body.responseType === 'Initial')
    return update(step, order, {
      ...common,
      stage: 'accepted',
      status: 'Initial',
      summary: 'Work request raised',
      passOn: forwarding,
    });

  const outcome = outcomeOf(job, body, order.cancelAskedAt !== null);
  if (!outcome.ok) return outcome;
  const stage = outcome.value;
  const corrects = order.stage === stage;
  const unfit = corrects
    ? correctionFaults(step, order, job, stage)
    : isOpen(order)
      ? closureFaults(step, order, job, stage)
      : [];
  if (unfit.length > 0) return refuse(...unfit);
  const done = stage === 'completed';
  const status = spelt(body) || CANCELLED;
  const enter = (context: SiteContext): SiteEffect[] =>
    corrects ? correctWork(context, order, job, body, step.requests) : applyWork(context, order, job, body);
  return update(step, order, {
    ...common,
    stage,
    status,
    since: body.completedOn ?? body.attemptedOn ?? null,
    summary: `${OUTCOMES[stage]} (${body.job} ${status})${order.number ? '' : ', on the network operator’s own order'}`,
    workedAt: workedAt(step),
    warnings: done ? completionWarnings(step, order, job) : [],
    passOn: [...forwarding, ...(done && site ? [{ register: enter }] : [])],
    consequences: followImplied(step, order, stage),
  });
}

/** Only an order by address leaves the network operator to name the MIRN. */
function otherMirnFaults({ body }: ResponseStep, { subject, requester, number }: ServiceRequest): Fault[] {
  if (subject === subjectOf(undefined, requester, number ?? '')) return [];
  return body.mirn
    ? when(body.mirn !== subject, B2B_EVENTS.notResponsible, 'mirn', 'the order is for another')
    : missing(body, ['mirn'], 'the order has one');
}

function orderAnswered(step: ResponseStep, job: Job): Checked<ServiceRequest> {
  // How to reconnect or disconnect for a transfer is the network operator's choice.
  const fits = (order: ServiceRequest): boolean =>
    order.job === step.body.job ||
    (order.impliedBy !== null && jobOf(step, order.job)?.leaves?.status === job.leaves?.status);
  const order = answered(step, 'serviceOrder', fits);
  if (!order) return refuse(fault(B2B_EVENTS.notOurs, 'number'));
  if (fits(order)) return { ok: true, value: order };
  const remedy = 'Close the order as it was raised, then report the other work with no order number.';
  return refuse(fault(B2B_EVENTS.invalid, 'job', `the order is for ${order.job}`, remedy));
}

/** B2B 4.2.3.1 and 4.2.3.3: the network operator's own work, which it reports to the current retailer. */
function orderNobodyAskedFor(step: ResponseStep, { priority }: Job): Checked<ServiceRequest> {
  const { body, site, sender: provider, today, requests } = step;
  const same = requests.find(
    (each) =>
      each.provider === provider &&
      each.job === body.job &&
      each.providerReference === body.providerReference,
  );
  if (body.responseType === 'Initial' || same?.number) return refuse(fault(EVENTS.noNumber, 'number'));
  if (same) return { ok: true, value: same };
  const standing = site && standingOn(site, today);
  if (standing?.network !== provider || standing.retailer !== (body.to ?? standing.retailer))
    return refuse(fault(B2B_EVENTS.notResponsible, 'mirn'));
  const asking = {
    requester: standing.retailer,
    provider,
    number: null,
    job: body.job,
    priority: priority ?? null,
  };
  return {
    ok: true,
    value: newRequest(step, { protocol: 'serviceOrder', ...asking, reference: null }),
  };
}

function workedAt({ body, calendar, at }: ResponseStep): Date | undefined {
  const { completedOn, completedTime, attemptedOn } = body;
  const day = completedOn ?? attemptedOn;
  if (!day) return undefined;
  const stated =
    completedOn && completedTime
      ? new Date(`${day}T${completedTime}`)
      : instantOf(day, '00:00', calendar.timeZone);
  return stated < at ? stated : at;
}
