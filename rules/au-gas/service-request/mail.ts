import { ACKNOWLEDGEMENT_FLOW } from '../../../schemas/au-gas/asexml/envelope.ts';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import type { Fields, RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { forwarded } from '../asexml/forward.ts';
import { noticeOf } from '../asexml/mail.ts';
import { elementOf } from '../asexml/transactions.ts';
import type { AuEffect, AuStep } from './step.ts';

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

/** The step's own transaction, on its way to the other party. */
export function passOn<F extends Fields>(
  step: AuStep,
  { requester, provider, caseId, reference }: ServiceRequest,
  of: Transaction<F>,
  record: Partial<RecordOf<F>>,
): AuEffect[] {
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
): AuEffect[] {
  const notice = noticeOf(step, { to, flow: FLOWS[of.element] ?? of.group, caseId }, of, record);
  return [{ notice: { ...notice, transactionId: String(step.id) } }];
}
