import type { RequestProtocols } from '../../../rules/core/service-request/step.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import type { CaseHandler } from '../cases/case-activities.ts';

/** What a market supplies to the shared service request: its protocols, and the reading and writing that they need. */
export interface RequestHandler<Own = unknown, Facts = object>
  extends Pick<CaseHandler<ServiceRequest, Own, Facts>, 'load' | 'perform'> {
  protocols: RequestProtocols<Own, Facts>;
  /** The kinds of message that `load` decides first, if it brings another process up to date. */
  alongside?: string[];
}

/** Checks that a handler fits its protocols, and hides their types so that markets' handlers can share a list. */
export function requestHandler<Own, Facts>(handler: RequestHandler<Own, Facts>): RequestHandler {
  return handler as unknown as RequestHandler;
}
