import type { Closure } from '../../../schemas/core/cases/closure.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import type { CaseMessage, CaseProcess } from '../cases/process.ts';
import type { CaseEffect, Note, Ruling, Step } from '../decision.ts';

/** What the shared lifecycle must know of a market's protocols. */
export interface ProtocolTerms {
  /** Each protocol's name, by its id. */
  names: Record<string, string>;
  /** The protocols in which the provider owes no acceptance or rejection, but only the result. */
  unanswered?: string[];
  /** Fields that say how and when an update was sent. One that differs only in these is a repeat. */
  framing: string[];
}

/** One message, with what every protocol needs in order to rule on it. */
export interface RequestStep<Body = unknown> extends CaseMessage<Body>, Step<Body> {
  market: Pick<MarketDefinition, 'id' | 'calendar'>;
  protocols: ProtocolTerms;
  /** Those at its subject and in its market, in the order raised. */
  requests: ServiceRequest[];
  /** It would raise a request, and its sender has used that number before, at any subject. */
  numberUsed: boolean;
}

/** No note may hold a customer's details: the operator reads timelines. */
export type RequestEffect<Own = never> = CaseEffect<ServiceRequest> | Own;

export type RequestRuling<Own = never> = Ruling<RequestEffect<Own>>;

/** A market's service requests. `Own` is its own effects, and `Facts` what else its rules need to have loaded. */
export interface RequestProtocols<Own = never, Facts = object>
  extends ProtocolTerms,
    Pick<CaseProcess<ServiceRequest, Own, Facts>, 'acknowledge'> {
  marketOf(message: CaseMessage): RequestStep['market'];
  /** A rule for each type of message. No two markets may have the same type. */
  rules: Record<string, (step: RequestStep<never> & Facts) => RequestRuling<Own>>;
  /** Tells the parties that the operator has cancelled their request. */
  closureNotices(step: RequestStep<Closure> & Facts, request: ServiceRequest): RequestEffect<Own>[];
}

export function noteOf({ id, type, sender }: RequestStep, summary: string): Note {
  return sender === OPERATOR ? { type, summary } : { type, summary, actor: sender, messageId: id };
}
