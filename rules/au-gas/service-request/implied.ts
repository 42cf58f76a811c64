import type { MeterStatus } from '../../../schemas/au-gas/registry/fields.ts';
import type { Site } from '../../../schemas/au-gas/registry/site.ts';
import { REQUEST_EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { ORDER_REQUEST } from '../../../schemas/au-gas/service-request/orders.ts';
import type { AuProtocol } from '../../../schemas/au-gas/service-request/protocols.ts';
import { READ_REQUEST, SPECIAL_READS } from '../../../schemas/au-gas/service-request/reads.ts';
import type {
  EventBody,
  RetailerFailed,
  TransferChanged,
} from '../../../schemas/au-gas/service-request/site-events.ts';
import {
  OUTCOMES,
  type Outcome,
  type RequestStage,
  type ServiceRequest,
} from '../../../schemas/core/service-request/request.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { accept, adding } from '../../core/decision.ts';
import { isOpen, type Terms } from '../../core/service-request/duties.ts';
import { askToCancel } from '../../core/service-request/lifecycle.ts';
import { newRequest, raise } from '../../core/service-request/raise.ts';
import { addBusinessDays } from '../../core/time/business-days.ts';
import { addDays, instantOf, laterOf } from '../../core/time/dates.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { withChecksum } from '../registry/checksum.ts';
import { standingOn } from '../registry/history.ts';
import { jobOf } from './jobs.ts';
import { ask } from './mail.ts';
import type { AuEffect, AuRuling, AuStep } from './step.ts';
import { orderTerms, readTerms } from './wa-terms.ts';

// WA cl 82: a transfer request is also a request for these. They go by the transfer's number (cl 81(5)).

type TransferEventStep = AuStep<EventBody<TransferChanged>>;

const NOTHING: AuRuling = accept([]);
const DEEMED_READ_DAYS = 10;

const RECONNECT: Partial<Record<MeterStatus, string>> = {
  'No Reg': 'MTN',
  'Turned off': 'RSD',
  'Trailer AC': 'RSD',
  'No meter': 'MRF',
};
const DISCONNECT: Record<string, string> = { MTN: 'MRM', RSD: 'DSD', MRF: 'MRM' };

export function decideTransferPending(step: TransferEventStep): AuRuling {
  const { site, body } = step;
  if (!site) return NOTHING;
  if (body.order === 'specialRead') return readForMoveIn(step, site);
  const method = RECONNECT[site.details.meterStatus ?? 'Plugged'] ?? '';
  return order(step, jobOf(step, method) ? method : 'RML', body.transferDay);
}

/** WA cl 99 and 148: none is needed if an actual read has been taken, or is booked, in the ten days up to the move. */
function readForMoveIn(step: TransferEventStep, { reads, details }: Site): AuRuling {
  const { today, calendar } = step;
  const { transferDay: day, caseId } = step.body;
  const earliest = addDays(day, -DEEMED_READ_DAYS);
  const recent = reads.some(({ type, to }) => type === 'A' && to >= earliest);
  const asked = step.requests.filter(
    (each) =>
      each.protocol === 'specialRead' &&
      isOpen(each) &&
      !each.cancellation &&
      addBusinessDays(calendar, each.raisedOn, 2) <= day,
  );
  const booked = [details.nextScheduledReadDate, ...asked.map(({ wantedOn }) => wantedOn)].some(
    (on) => on && on >= laterOf(earliest, today) && on <= day,
  );
  if (recent || booked) {
    const summary = `No special read is needed: ${recent ? 'there is a recent actual read' : 'a read is booked'}`;
    return accept([{ noteOn: caseId, note: { type: 'impliedOrder', summary } }]);
  }
  const read = implied(step, 'specialRead', SPECIAL_READS['Change of Retailer'], day);
  return raiseImplied(step, read, readTerms(step, day));
}

/** WA cl 105(1)(c). An order that is still open is called off, and a reconnection that was done is undone. */
export function decideTransferCancelled(step: TransferEventStep): AuRuling {
  const { body, site, today } = step;
  const [first, disconnection] = step.requests.filter(
    (each) => each.impliedBy?.caseId === body.caseId && each.protocol === body.order,
  );
  if (!first || disconnection || !site) return NOTHING;
  if (isOpen(first)) return callOff(step, { ...first, impliedBy: { caseId: body.caseId, cancelled: true } });
  const reconnected = first.protocol === 'serviceOrder' && first.stage === 'completed';
  if (!reconnected || standingOn(site, today).status !== 'Commissioned') return NOTHING;
  // In SA, MTN only turns a meter on, and MRM would take it away.
  return order(
    step,
    (first.job === 'MTN' && step.region === 'sa' ? undefined : DISCONNECT[first.job]) ?? 'AML',
    today,
  );
}

/** An implied order ends only with its transfer. */
export function decideRetailerFailed(step: AuStep<EventBody<RetailerFailed>>): AuRuling {
  const request = step.requests.find(({ caseId }) => caseId === step.body.caseId);
  return request && isOpen(request) && !request.impliedBy ? callOff(step, request) : NOTHING;
}

/** Shows an implied order's outcome on its transfer. A reconnection that outlived its transfer must be undone. */
export function followImplied(step: AuStep, request: ServiceRequest, stage: RequestStage): AuEffect[] {
  const { impliedBy, caseId, subject: mirn, requester: incoming, provider: network, number } = request;
  if (!impliedBy || !(stage in OUTCOMES)) return [];
  const summary = `${nameOf(step, request)} ${caseId}: ${OUTCOMES[stage as Outcome].toLowerCase()}`;
  const noted = { noteOn: impliedBy.caseId, note: { type: 'impliedOrder', summary } };
  if (!impliedBy.cancelled || stage !== 'completed' || request.protocol !== 'serviceOrder' || !number)
    return [noted];
  const { region, at, today: transferDay } = step;
  const transfer = { caseId: impliedBy.caseId, number, incoming, network, transferDay };
  return [
    noted,
    { siteEvent: { type: 'TransferCancelled', order: 'serviceOrder', mirn, region, at, ...transfer } },
  ];
}

function order(step: TransferEventStep, code: string, wantedOn: IsoDate): AuRuling {
  const job = jobOf(step, code);
  if (!job) return NOTHING;
  const request = { ...implied(step, 'serviceOrder', code, wantedOn), priority: job.priority ?? null };
  return raiseImplied(step, request, orderTerms(step, job, wantedOn));
}

function implied(
  step: TransferEventStep,
  protocol: AuProtocol,
  job: string,
  wantedOn: IsoDate,
): ServiceRequest {
  const { caseId, number, incoming: requester, network: provider } = step.body;
  const impliedBy = { caseId, cancelled: false };
  return newRequest(step, {
    protocol,
    requester,
    provider,
    number,
    job,
    wantedOn,
    impliedBy,
    reference: null,
  });
}

function raiseImplied(step: TransferEventStep, request: ServiceRequest, terms: Terms): AuRuling {
  const notBefore = instantOf(request.wantedOn ?? step.today, '00:00', step.calendar.timeZone);
  const ruling = raise(step, request, { terms, notBefore, passOn: notifyProvider(step, request, 'New') });
  const summary = `${nameOf(step, request)} ordered from ${request.provider} as ${request.caseId}`;
  return adding(ruling, {
    effects: [{ noteOn: step.body.caseId, note: { type: 'impliedOrder', summary } }],
  });
}

function callOff(step: AuStep, request: ServiceRequest): AuRuling {
  return askToCancel(step, request, {
    passOn: notifyProvider(step, request, 'Cancel'),
    closed: REQUEST_EVENTS.cannotCancel,
  });
}

export function notifyProvider(
  step: AuStep,
  request: ServiceRequest,
  actionType: 'New' | 'Cancel',
): AuEffect[] {
  const { protocol, job, subject, number, wantedOn } = request;
  const common = {
    actionType,
    ...withChecksum(subject),
    number: number ?? '',
    preferredDate: wantedOn ?? undefined,
  };
  const stamp = marketTimestamp(step.at);
  return protocol === 'specialRead'
    ? ask(step, request, READ_REQUEST, { ...common, reason: 'Change of Retailer' })
    : ask(step, request, ORDER_REQUEST, { ...common, job, accessedAt: stamp, processedAt: stamp });
}

function nameOf(step: AuStep, { protocol, job }: ServiceRequest): string {
  if (protocol === 'specialRead') return 'Special read';
  return jobOf(step, job)?.leaves?.status === 'Commissioned' ? 'Reconnection' : 'Disconnection';
}
