import { B2B_EVENTS } from '../../../schemas/asexml/b2b-events.ts';
import { ACKNOWLEDGEMENT_FLOW } from '../../../schemas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../../schemas/asexml/events.ts';
import type { Transaction } from '../../../schemas/asexml/transaction.ts';
import { type Fault, fault } from '../../../schemas/faults.ts';
import type { Fields, RecordOf } from '../../../schemas/layouts/layout.ts';
import { REQUEST_EVENTS } from '../../../schemas/service-request/au/events.ts';
import type { Addressee } from '../../../schemas/service-request/au/fields.ts';
import type { Protocol, ServiceRequest } from '../../../schemas/service-request/request.ts';
import { forwarded } from '../../asexml/forward.ts';
import { noticeOf } from '../../asexml/mail.ts';
import { elementOf } from '../../asexml/transactions.ts';
import { checksumFaults } from '../../au-registry/checksum.ts';
import { type Occasion, suspensionFaults } from '../../au-registry/step.ts';
import { when } from '../../faults.ts';
import { holdsRole } from '../../market/participants.ts';
import { isOpen } from '../duties.ts';
import type { RequestEffect, RequestStep } from '../step.ts';

export type AuStep<Body = unknown> = RequestStep<Body> & Occasion;

/** What every new request must pass. */
export function requesterFaults(
  step: AuStep<{ mirn?: string | undefined; checksum?: number | undefined }>,
): Fault[] {
  const { market, sender, today, region, numberUsed } = step;
  return [
    ...pointFaults(step.body),
    ...when(region === 'vic', B2B_EVENTS.invalid, 'market', 'Victorian service requests are not supported'),
    ...when(
      !holdsRole(market, sender, 'retailer', today),
      B2B_EVENTS.invalid,
      null,
      'only a retailer raises a request',
    ),
    ...suspensionFaults(step),
    ...when(numberUsed, REQUEST_EVENTS.numberUsed, 'number'),
  ];
}

export function pointFaults({
  mirn,
  checksum,
}: {
  mirn?: string | undefined;
  checksum?: number | undefined;
}): Fault[] {
  if (!mirn) return [];
  return checksum === undefined
    ? [fault(COMMON_EVENTS.missing, 'checksum')]
    : checksumFaults({ mirn, checksum });
}

/** A fault for each of some fields that has no value. */
export function missing<Body>(body: Body, fields: (keyof Body & string)[], why: string): Fault[] {
  return fields.flatMap((field) => when(body[field] === undefined, COMMON_EVENTS.missing, field, why));
}

/** The request that a response is to. A transfer's reconnection and disconnection share one number. */
export function answered(
  { requests, sender, body }: AuStep<Addressee & { number?: string | undefined }>,
  protocol: Protocol,
  fits: (request: ServiceRequest) => boolean = () => true,
): ServiceRequest | undefined {
  const named = requests.filter(
    (each) =>
      each.protocol === protocol &&
      each.provider === sender &&
      each.number === body.number &&
      each.requester === (body.to ?? each.requester),
  );
  const fitting = named.filter(fits);
  return fitting.find(isOpen) ?? fitting.at(-1) ?? named.at(-1);
}

/** The sender's own request of that number. An implied one ends only with its transfer. */
export function ownRequest(
  { requests, sender, body }: AuStep<{ number: string }>,
  protocol: Protocol,
): ServiceRequest | undefined {
  return requests.find(
    (each) =>
      each.protocol === protocol &&
      each.requester === sender &&
      each.number === body.number &&
      !each.impliedBy,
  );
}

/** The step's own transaction, on its way to the other party. */
export function passOn<F extends Fields>(
  step: AuStep,
  { requester, provider, caseId, reference }: ServiceRequest,
  of: Transaction<F>,
  record: Partial<RecordOf<F>>,
): RequestEffect[] {
  const answering = step.sender === provider;
  const addressed = {
    to: answering ? requester : provider,
    flow: FLOWS[of.element] ?? of.group,
    caseId,
    ...(answering && reference && { inReplyTo: reference }),
  };
  const notice = forwarded(step, addressed, { group: of.group, written: () => elementOf(of, record) });
  // B2B 4.2.3: a retailer that sent no request is quoted none.
  const { inReplyTo: _, ...unasked } = notice;
  return [{ notice: reference ? notice : unasked }];
}

/** A request that Linepack itself makes of the provider, under the id of the news that caused it. */
export function ask<F extends Fields>(
  step: AuStep,
  { provider: to, caseId }: ServiceRequest,
  of: Transaction<F>,
  record: Partial<RecordOf<F>>,
): RequestEffect[] {
  const notice = noticeOf(step, { to, flow: FLOWS[of.element] ?? of.group, caseId }, of, record);
  return [{ notice: { ...notice, transactionId: String(step.id) } }];
}

/** Each transaction's type in a mailbox. */
const FLOWS: Record<string, string> = {
  ServiceOrderRequest: 'SO-REQ',
  ServiceOrderResponse: 'SO-RESP',
  SpecialReadRequest: 'SREAD-REQ',
  SpecialReadResponse: 'SREAD-RESP',
  MeterDataVerifyRequest: 'VERIFY-REQ',
  MeterDataVerifyResponse: 'VERIFY-RESP',
  TransactionAcknowledgement: ACKNOWLEDGEMENT_FLOW,
};
