import { PROTOCOLS, type ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { referenceTo } from '../../au-gas/asexml/mail.ts';
import { calendarOf } from '../time/calendar.ts';
import { type Terms, withDuties } from './duties.ts';
import { agreedTerm } from './service-levels.ts';
import { accepted, noteOf, type RequestEffect, type RequestRuling, type RequestStep } from './step.ts';

type Asking = Pick<ServiceRequest, 'protocol' | 'calendar' | 'requester' | 'provider' | 'number' | 'job'> &
  Partial<Pick<ServiceRequest, 'caseId' | 'priority' | 'wantedOn' | 'impliedBy' | 'reference'>>;

/** A request with no deadlines yet. */
export function newRequest(step: RequestStep, asking: Asking): ServiceRequest {
  const { id, subject, receivedAt, refData } = step;
  return {
    caseId: `SR-${id}`,
    subject,
    priority: null,
    wantedOn: null,
    impliedBy: null,
    raisedBy: id,
    reference: referenceTo(step),
    raisedOn: calendarOf(asking.calendar, refData).dateAt(receivedAt),
    stage: 'sent',
    providerReference: null,
    reports: [],
    cancelAskedAt: null,
    cancellation: null,
    deadlines: [],
    ...asking,
  };
}

interface Raising {
  /** Set by a procedure or by the request itself. Each takes the place of the service level's. */
  terms?: Terms;
  /** For a booked job: the service level's time to complete runs from then. */
  notBefore?: Date | undefined;
  passOn: RequestEffect[];
}

export function raise(
  step: RequestStep,
  asked: ServiceRequest,
  { terms = {}, notBefore, passOn }: Raising,
): RequestRuling {
  const { receivedAt: at, refData } = step;
  const startsAt = notBefore && notBefore > at ? notBefore : at;
  const { response = agreedTerm(asked, 'response', at, refData), ...doing } = terms;
  const completion =
    terms.completion ?? (terms.work ? undefined : agreedTerm(asked, 'completion', startsAt, refData));
  const answered = asked.protocol !== 'missingData' && asked.protocol !== 'verification';
  const request = withDuties(
    asked,
    { response: answered ? response : undefined, ...doing, completion },
    refData,
  );
  const cause = asked.impliedBy ? `implied by ${asked.impliedBy.caseId}` : 'requested';
  const note = noteOf(
    step,
    `${PROTOCOLS[asked.protocol]} ${asked.job} ${cause}, and sent to ${asked.provider}`,
  );
  return accepted(request, [{ request, note }, ...passOn]);
}
