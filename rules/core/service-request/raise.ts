import { referenceTo } from '../../../schemas/core/messages.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { accept } from '../decision.ts';
import { calendarOf } from '../time/calendar.ts';
import { type Terms, withDuties } from './duties.ts';
import { agreedTerm } from './service-levels.ts';
import { noteOf, type RequestEffect, type RequestRuling, type RequestStep } from './step.ts';

type Asking = Pick<ServiceRequest, 'protocol' | 'requester' | 'provider' | 'number' | 'job'> &
  Partial<Pick<ServiceRequest, 'caseId' | 'priority' | 'wantedOn' | 'impliedBy' | 'reference'>>;

/** A request with no deadlines yet. */
export function newRequest(step: RequestStep, asking: Asking): ServiceRequest {
  const { id, subject, market, receivedAt, refData } = step;
  return {
    caseId: `SR-${id}`,
    market: market.id,
    calendar: market.calendar,
    subject,
    priority: null,
    wantedOn: null,
    impliedBy: null,
    raisedBy: id,
    reference: referenceTo(step),
    raisedOn: calendarOf(market.calendar, refData).dateAt(receivedAt),
    stage: 'sent',
    providerReference: null,
    reports: [],
    cancelAskedAt: null,
    cancellation: null,
    deadlines: [],
    ...asking,
  };
}

interface Raising<Own> {
  /** Set by a procedure or by the request itself. Each takes the place of the service level's. */
  terms?: Terms;
  /** For a booked job: the service level's time to complete runs from then. */
  notBefore?: Date | undefined;
  passOn: RequestEffect<Own>[];
}

export function raise<Own = never>(
  step: RequestStep,
  asked: ServiceRequest,
  { terms = {}, notBefore, passOn }: Raising<Own>,
): RequestRuling<Own> {
  const { receivedAt: at, protocols, refData } = step;
  const startsAt = notBefore && notBefore > at ? notBefore : at;
  const { response = agreedTerm(asked, 'response', at, refData), ...doing } = terms;
  const completion =
    terms.completion ?? (terms.work ? undefined : agreedTerm(asked, 'completion', startsAt, refData));
  const answered = !protocols.unanswered?.includes(asked.protocol);
  const request = withDuties(
    asked,
    { response: answered ? response : undefined, ...doing, completion },
    refData,
  );
  const cause = asked.impliedBy ? `implied by ${asked.impliedBy.caseId}` : 'requested';
  const note = noteOf(
    step,
    `${protocols.names[asked.protocol]} ${asked.job} ${cause}, and sent to ${asked.provider}`,
  );
  return accept([{ case: request, note }, ...passOn], request.caseId);
}
