import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { AU_PROTOCOLS } from '../../../schemas/au-gas/service-request/protocols.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { RequestProtocols, RequestStep } from '../../core/service-request/step.ts';
import { acknowledgementsOwed } from '../asexml/acknowledgement.ts';
import { regionContext } from '../registry/step.ts';
import { closureNotices } from './closure.ts';
import { decideRetailerFailed, decideTransferCancelled, decideTransferPending } from './implied.ts';
import { decideMissingData, decideReadReceived } from './meter-data.ts';
import { decideOrderRequest } from './order-request.ts';
import { decideOrderResponse } from './order-response.ts';
import { decideAcknowledgement, decideRejection, decideWithdrawal } from './rejections.ts';
import { decideReadRequest, decideReadResponse } from './special-reads.ts';
import type { AuOwnEffect, AuRuling, AuStep, SiteFacts } from './step.ts';
import { decideVerifyRequest, decideVerifyResponse } from './verification.ts';

const RULES: Record<string, (step: AuStep<never>) => AuRuling> = {
  ServiceOrderRequest: decideOrderRequest,
  ServiceOrderResponse: decideOrderResponse,
  SpecialReadRequest: decideReadRequest,
  SpecialReadResponse: decideReadResponse,
  MeterDataVerifyRequest: decideVerifyRequest,
  MeterDataVerifyResponse: decideVerifyResponse,
  TransactionAcknowledgement: decideAcknowledgement,
  Rejection: decideRejection,
  Withdrawal: decideWithdrawal,
  DataMissing: decideMissingData,
  ReadReceived: decideReadReceived,
  TransferPending: decideTransferPending,
  TransferCancelled: decideTransferCancelled,
  RetailerFailed: decideRetailerFailed,
};

function regionOf({ id, envelope }: Received): Region {
  if (!envelope) throw new Error(`Message ${id} is not Australian.`);
  return envelope.region as Region;
}

function inRegion<Body>(step: RequestStep<Body> & SiteFacts): AuStep<Body> {
  return { ...step, ...regionContext({ refData: step.refData, region: regionOf(step) }, step.receivedAt) };
}

export const B2B_PROTOCOLS: RequestProtocols<AuOwnEffect, SiteFacts> = {
  names: AU_PROTOCOLS,
  unanswered: ['verification', 'missingData'],
  framing: ['to', 'receiptId', 'receiptDate', 'duplicate'],
  marketOf: (message) => ({ id: regionOf(message), calendar: regionOf(message) }),
  rules: Object.fromEntries(
    Object.entries(RULES).map(([type, rule]) => [
      type,
      (step: RequestStep<never> & SiteFacts) => rule(inRegion(step)),
    ]),
  ),
  closureNotices: (step, request) => closureNotices(inRegion(step), request),
  acknowledge: (message) => acknowledgementsOwed(message).map((notice) => ({ notice })),
};
