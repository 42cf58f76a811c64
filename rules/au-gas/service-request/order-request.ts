import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { REGIONS } from '../../../schemas/au-gas/registry/regions.ts';
import {
  REQUEST_EVENTS as EVENTS,
  REQUEST_WARNING_EVENTS,
} from '../../../schemas/au-gas/service-request/events.ts';
import { ORDER_REQUEST, type OrderRequest } from '../../../schemas/au-gas/service-request/orders.ts';
import { fault, refuse, when } from '../../../schemas/core/faults.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { adding } from '../../core/decision.ts';
import { askToCancel } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import { instantOf } from '../../core/time/dates.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { standingOn } from '../registry/history.ts';
import { jobOf } from './jobs.ts';
import { passOn } from './mail.ts';
import { addressFaults, contentFaults, siteFaults } from './order-checks.ts';
import { type AuRuling, type AuStep, missing, ownRequest, requesterFaults } from './step.ts';
import { orderTerms } from './wa-terms.ts';

type OrderStep = AuStep<OrderRequest>;

export function decideOrderRequest(step: OrderStep): AuRuling {
  const { body, site, sender, today, region, calendar } = step;
  const record = { accessedAt: marketTimestamp(step.at), processedAt: marketTimestamp(step.at), ...body };
  if (body.actionType === 'Cancel') {
    const order = ownRequest(step, 'serviceOrder');
    if (!order) return refuse(fault(EVENTS.cannotCancel, 'number', 'you have no order of that number'));
    if (isAnothersDisconnection(step, order))
      return refuse(
        fault(EVENTS.cannotCancel, 'mirn', 'only its current retailer may withdraw a disconnection'),
      );
    return askToCancel(step, order, {
      passOn: passOn(step, order, ORDER_REQUEST, record),
      closed: EVENTS.cannotCancel,
    });
  }

  const job = jobOf(step, body.job);
  const provider = site ? standingOn(site, today).network : body.to;
  const faults = [
    ...requesterFaults(step),
    ...missing(body, ['preferredDate'], 'every order needs it'),
    ...(step.envelope?.transactionId
      ? missing(body, ['accessedAt', 'processedAt'], 'every order needs it')
      : []),
    ...(job && job.by !== 'network'
      ? [...(site ? siteFaults(step, job, site) : addressFaults(step, job)), ...contentFaults(step, job)]
      : [fault(B2B_EVENTS.invalid, 'job', `a retailer cannot order ${body.job} in ${REGIONS[region].name}`)]),
  ];
  const { preferredDate: wantedOn, number } = body;
  if (faults.length > 0 || !job || !provider || !wantedOn) return refuse(...faults);

  const asking = {
    requester: sender,
    provider,
    number,
    job: body.job,
    priority: job.priority ?? null,
    wantedOn,
  };
  const order = newRequest(step, { protocol: 'serviceOrder', ...asking });
  const raised = raise(step, order, {
    terms: orderTerms(step, job, wantedOn),
    notBefore: instantOf(wantedOn, '00:00', calendar.timeZone),
    passOn: passOn(step, order, ORDER_REQUEST, record),
  });
  return adding(raised, {
    warnings: when(wantedOn < today, REQUEST_WARNING_EVENTS.earlyAppointment, 'preferredDate'),
  });
}

/** WA cl 108(3)(b) */
function isAnothersDisconnection(step: OrderStep, { job }: ServiceRequest): boolean {
  const { region, site, sender, today } = step;
  const disconnects = region === 'wa' && jobOf(step, job)?.leaves?.status === 'Decommissioned';
  return disconnects && site !== undefined && standingOn(site, today).retailer !== sender;
}
