import type { RequestRules, RequestRuling, RequestStep } from '../../core/service-request/step.ts';
import { regionContext } from '../registry/step.ts';
import { decideRetailerFailed, decideTransferCancelled, decideTransferPending } from './implied.ts';
import { decideMissingData, decideReadReceived } from './meter-data.ts';
import { decideOrderRequest } from './order-request.ts';
import { decideOrderResponse } from './order-response.ts';
import { decideAcknowledgement, decideRejection, decideWithdrawal } from './rejections.ts';
import { decideReadRequest, decideReadResponse } from './special-reads.ts';
import type { AuStep } from './step.ts';
import { decideVerifyRequest, decideVerifyResponse } from './verification.ts';

const RULES: Record<string, (step: AuStep<never>) => RequestRuling> = {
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

/** A request is seen only from the market in which it was raised. */
function inItsMarket(step: RequestStep<never>): AuStep<never> {
  const { envelope, refData, receivedAt, requests } = step;
  if (!envelope) throw new Error(`Message ${step.id} is not Australian.`);
  const { region } = envelope;
  return {
    ...step,
    ...regionContext({ refData, region }, receivedAt),
    requests: requests.filter(({ calendar }) => calendar === region),
  };
}

export const AU_RULES: RequestRules = Object.fromEntries(
  Object.entries(RULES).map(([type, rule]) => [type, (step: RequestStep<never>) => rule(inItsMarket(step))]),
);
