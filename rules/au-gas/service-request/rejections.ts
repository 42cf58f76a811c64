import { TRANSACTION_ACKNOWLEDGEMENT } from '../../../schemas/au-gas/asexml/envelope.ts';
import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import type { Rejection, Withdrawal } from '../../../schemas/au-gas/service-request/by-case.ts';
import { REQUEST_EVENTS } from '../../../schemas/au-gas/service-request/events.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { accept } from '../../core/decision.ts';
import { isOpen } from '../../core/service-request/duties.ts';
import { closeUnasked, refuseToCancel, repeat, update } from '../../core/service-request/lifecycle.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { textNotice } from '../registry/text-notices.ts';
import { followImplied } from './implied.ts';
import { passOn } from './mail.ts';
import type { AuEffect, AuRuling, AuStep } from './step.ts';

type Acknowledgement = RecordOf<typeof TRANSACTION_ACKNOWLEDGEMENT.fields>;

/** B2B 4.2.2: a network operator rejects a request, or refuses to cancel it, by its acknowledgement. */
export function decideAcknowledgement(step: AuStep<Acknowledgement>): AuRuling {
  const { body, sender, refersTo, envelope } = step;
  const shared = step.requests.filter(
    ({ requester, provider }) =>
      [requester, provider].includes(sender) && [requester, provider, undefined].includes(envelope?.to),
  );
  const request =
    shared.find(
      ({ raisedBy, cancellation }) => refersTo === raisedBy || refersTo === cancellation?.messageId,
    ) ?? shared.at(-1);
  if (!request) return refuse(fault(B2B_EVENTS.notOurs, 'initiatingTransactionId'));
  // What Linepack itself asked for is acknowledged to the operator, and concerns the retailer only if refused.
  const forwarding =
    envelope?.to || body.status === 'Reject' ? passOn(step, request, TRANSACTION_ACKNOWLEDGEMENT, body) : [];
  if (sender !== request.provider) return accept(forwarding, request.caseId);
  if (body.status !== 'Reject')
    return refersTo === request.raisedBy
      ? acknowledged(step, request, forwarding)
      : accept(forwarding, request.caseId);
  if (refersTo === request.raisedBy) return reject(step, request, body, forwarding);
  const refusesCancel = refersTo === request.cancellation?.messageId && isOpen(request);
  return refusesCancel ? refuseToCancel(step, request, forwarding) : accept(forwarding, request.caseId);
}

function acknowledged(step: AuStep, request: ServiceRequest, forwarding: AuEffect[]): AuRuling {
  const news = { status: 'Accept', since: null, summary: 'Acknowledged', closed: B2B_EVENTS.invalid };
  return update(step, request, { ...news, stage: 'accepted', passOn: forwarding });
}

function reject(
  step: AuStep,
  request: ServiceRequest,
  { events }: Acknowledgement,
  forwarding: AuEffect[],
): AuRuling {
  if (request.stage === 'accepted') {
    const remedy = 'Close it with a response instead.';
    return refuse(fault(B2B_EVENTS.invalid, null, `you have accepted ${request.caseId}`, remedy));
  }
  return update(step, request, {
    stage: 'rejected',
    status: 'Reject',
    since: null,
    summary: `Rejected, with the events ${events.map(({ code }) => code).join(', ') || 'none'}`,
    closed: B2B_EVENTS.invalid,
    passOn: forwarding,
    consequences: followImplied(step, request, 'rejected'),
  });
}

/** The same as JSON. It is a cancellation that is refused if the event says so, or if the request was accepted. */
export function decideRejection(step: AuStep<Rejection>): AuRuling {
  const { caseId, code, explanation } = step.body;
  const request = step.requests.find((each) => each.caseId === caseId && each.provider === step.sender);
  if (!request) return refuse(fault(B2B_EVENTS.notOurs, 'caseId'));
  const namesCancellation = code === REQUEST_EVENTS.cannotCancel.code;
  const cancellation =
    isOpen(request) && (namesCancellation || request.stage !== 'sent') ? request.cancellation : null;
  if (namesCancellation && !cancellation)
    return refuse(fault(B2B_EVENTS.invalid, 'code', 'no cancellation awaits an answer'));
  const record: Acknowledgement = {
    initiatingTransactionId: cancellation?.reference ?? request.reference ?? caseId,
    receiptId: String(step.id),
    receiptDate: marketTimestamp(step.at),
    status: 'Reject',
    events: [{ class: 'Application', severity: 'Error', code, explanation }],
  };
  const group = request.protocol === 'serviceOrder' ? 'SORD' : 'MDMT';
  const forwarding = passOn(step, request, { ...TRANSACTION_ACKNOWLEDGEMENT, group }, record);
  return cancellation ? refuseToCancel(step, request, forwarding) : reject(step, request, record, forwarding);
}

export function decideWithdrawal(step: AuStep<Withdrawal>): AuRuling {
  const { body, sender, site } = step;
  const request = step.requests.find((each) => each.caseId === body.caseId && each.requester === sender);
  if (!request || !site) return refuse(fault(REQUEST_EVENTS.cannotCancel, 'caseId'));
  if (request.protocol === 'serviceOrder' || request.protocol === 'specialRead') {
    const remedy = 'Send the request again, with the action type Cancel.';
    return refuse({ ...fault(REQUEST_EVENTS.cannotCancel, 'caseId'), remedy });
  }
  const { provider: to, caseId, protocol, number } = request;
  const contents = { Withdrawn: step.protocols.names[protocol] ?? protocol, Reference: number ?? caseId };
  if (request.stage === 'cancelled') return repeat(request);
  if (!isOpen(request)) return refuse(fault(REQUEST_EVENTS.cannotCancel, 'caseId', 'it is closed'));
  const told = textNotice({ ...step, site }, { to, flow: 'SR-WITHDRAWN', caseId }, contents);
  return accept(closeUnasked(step, request, 'cancelled', 'Withdrawn', [told]), caseId);
}
