import {
  SERVICE_REQUEST,
  type ServiceRequest,
  threadOf,
} from '../../../schemas/core/service-request/request.ts';
import type { CaseProcess, CaseStep } from '../cases/process.ts';
import { caseOf } from './case.ts';
import { flagMissed } from './duties.ts';
import type { RequestEffect, RequestProtocols, RequestStep } from './step.ts';

/** What the core loads for every protocol. */
export type RequestFacts = Pick<RequestStep, 'numberUsed'>;

function flagged(requests: ServiceRequest[], at: Date): RequestEffect[] {
  const reviewed = requests.map((request) => flagMissed(request, at));
  return reviewed.filter((request) => !requests.includes(request)).map((request) => ({ case: request }));
}

/** What is the same in every market: deadlines pass, and the operator cancels without waiting for the provider. */
export const REQUEST_LIFECYCLE = {
  kind: SERVICE_REQUEST,
  rules: {},
  caseOf,
  lapse: (request, _deadline, { at }) => flagged([request], at),
  // A suspended duty is missed once its excuse has gone, as when the provider refuses to cancel.
  follow: (requests, { at }) => flagged(requests, at),
  close: (request) => [{ case: { ...request, stage: 'cancelled' } }],
  threadOf: (request) => (request.number && !request.impliedBy ? threadOf(request) : null),
} satisfies CaseProcess<ServiceRequest>;

/** The lifecycle, with one market's protocols. */
export function requestProcess<Own, Facts>(
  protocols: RequestProtocols<Own, Facts>,
): CaseProcess<ServiceRequest, Own, Facts & RequestFacts> {
  type Loaded<Body> = CaseStep<ServiceRequest, Body> & Facts & RequestFacts;
  function stepOf<Body>(step: Loaded<Body>): RequestStep<Body> & Facts {
    const market = protocols.marketOf(step);
    return { ...step, market, protocols, requests: step.cases.filter((each) => each.market === market.id) };
  }
  const rules = Object.entries(protocols.rules).map(([type, rule]) => [
    type,
    (step: Loaded<never>) => rule(stepOf(step)),
  ]);
  return {
    ...REQUEST_LIFECYCLE,
    rules: Object.fromEntries(rules),
    acknowledge: (message) => protocols.acknowledge?.(message) ?? [],
    close: (request, step) => [
      ...REQUEST_LIFECYCLE.close(request),
      ...protocols.closureNotices(stepOf(step), request),
    ],
  };
}
