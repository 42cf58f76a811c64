import { type Fault, type FaultKind, fault } from '../../schemas/faults.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import { REQUEST_WARNINGS } from '../../schemas/service-request/faults.ts';
import {
  OPEN_STAGES,
  OUTCOMES,
  type Outcome,
  PROTOCOLS,
  type RequestStage,
  type ServiceRequest,
  type StatusReport,
} from '../../schemas/service-request/request.ts';
import { referenceTo } from '../asexml/mail.ts';
import type { Note } from '../au-registry/step.ts';
import { changeOwed, settle } from '../cases/deadlines.ts';
import { calendarOf } from '../time/calendar.ts';
import { dutiesOn, isOpen, type Terms, withDuties } from './duties.ts';
import { agreedTerm } from './service-levels.ts';
import type { RequestEffect, RequestRuling, RequestStep } from './step.ts';

// What every protocol shares. A protocol checks its own message, and says here what the message means.

type Asking = Pick<ServiceRequest, 'protocol' | 'calendar' | 'requester' | 'provider' | 'number' | 'job'> &
  Partial<Pick<ServiceRequest, 'caseId' | 'priority' | 'wantedOn' | 'impliedBy' | 'reference'>>;

/** A request with no deadlines yet. */
export function newRequest(step: RequestStep, asking: Asking): ServiceRequest {
  const { id, subject, receivedAt, market } = step;
  return {
    caseId: `SR-${id}`,
    subject,
    priority: null,
    wantedOn: null,
    impliedBy: null,
    raisedBy: id,
    reference: referenceTo(step),
    raisedOn: calendarOf(asking.calendar, market).dateAt(receivedAt),
    stage: 'sent',
    providerReference: null,
    reports: [],
    cancelAskedAt: null,
    cancellation: null,
    deadlines: [],
    ...asking,
  };
}

export interface Raising {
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
  const { receivedAt: at, market } = step;
  const startsAt = notBefore && notBefore > at ? notBefore : at;
  const { response = agreedTerm(asked, 'response', at, market), ...doing } = terms;
  const completion =
    terms.completion ?? (terms.work ? undefined : agreedTerm(asked, 'completion', startsAt, market));
  const answered = asked.protocol !== 'missingData' && asked.protocol !== 'verification';
  const request = withDuties(
    asked,
    { response: answered ? response : undefined, ...doing, completion },
    market,
  );
  const cause = asked.impliedBy ? `implied by ${asked.impliedBy.caseId}` : 'requested';
  const note = noteOf(
    step,
    `${PROTOCOLS[asked.protocol]} ${asked.job} ${cause}, and sent to ${asked.provider}`,
  );
  return accepted(request, [{ request, note }, ...passOn]);
}

export interface Update extends StatusReport {
  stage: Exclude<RequestStage, 'sent'>;
  /** In codes and Linepack's own words: never the sender's free text. */
  summary: string;
  providerReference?: string | undefined;
  workedAt?: Date | undefined;
  /** What follows if it is news. */
  passOn: RequestEffect[];
  warnings?: Fault[];
  /** Refuses a second, different outcome. */
  closed: FaultKind;
}

/** Takes a provider's update. One that comes twice, or after a later one, changes nothing. */
export function update(step: RequestStep, before: ServiceRequest, news: Update): RequestRuling {
  const { stage, status, since, summary, workedAt } = news;
  if (before.reports.some((each) => each.status === status && each.since === since))
    return accepted(before, [], fault(REQUEST_WARNINGS.repeated, null));
  if (!isOpen(before) && stage in OUTCOMES)
    return { ok: false, faults: [fault(news.closed, null, `${before.caseId} is ${stageWords(before)}`)] };

  if (isOvertaken(before, news)) {
    const reports = [...before.reports, { status, since, overtaken: true }];
    const note = noteOf(step, `${summary} (out of order, so not passed on)`);
    return accepted(
      before,
      [{ request: { ...before, reports }, note }],
      fault(REQUEST_WARNINGS.overtaken, null),
    );
  }
  const request: ServiceRequest = {
    ...before,
    stage,
    reports: [...before.reports, { status, since }],
    providerReference: news.providerReference ?? before.providerReference,
    deadlines: dutiesOn(before, { stage, at: step.receivedAt, workedAt }, step.market),
  };
  return accepted(
    request,
    [{ request, note: noteOf(step, summary) }, ...news.passOn],
    ...(news.warnings ?? []),
  );
}

/** Closes a request with no word from its provider: its data has come, or it has been withdrawn. */
export function closeUnasked(
  step: RequestStep,
  before: ServiceRequest,
  stage: Outcome,
  summary: string,
  passOn: RequestEffect[],
): RequestEffect[] {
  const deadlines = dutiesOn(before, { stage, at: step.receivedAt }, step.market);
  return [{ request: { ...before, stage, deadlines }, note: noteOf(step, summary) }, ...passOn];
}

function isOvertaken(request: ServiceRequest, { stage, since }: Update): boolean {
  if (rankOf(stage) > rankOf(request.stage)) return false;
  const isLater = (each: StatusReport): boolean =>
    since !== null && each.since !== null && each.since > since;
  return rankOf(stage) < rankOf(request.stage) || request.reports.some(isLater);
}

function rankOf(stage: RequestStage): number {
  return stage in OUTCOMES ? Number.POSITIVE_INFINITY : Object.keys(OPEN_STAGES).indexOf(stage);
}

/** The request stays open until its provider answers, who may have done the work already. */
export function askToCancel(
  step: RequestStep,
  before: ServiceRequest,
  { passOn, closed }: Pick<Update, 'passOn' | 'closed'>,
): RequestRuling {
  const { receivedAt: at, market } = step;
  if (before.cancelAskedAt && (isOpen(before) || before.stage === 'cancelled'))
    return accepted(before, [], fault(REQUEST_WARNINGS.repeated, null));
  if (!isOpen(before))
    return { ok: false, faults: [fault(closed, null, `${before.caseId} is ${stageWords(before)}`)] };
  const cancellation = agreedTerm(before, 'response', at, market);
  const request = withDuties(
    {
      ...before,
      cancelAskedAt: at.toISOString(),
      cancellation: { messageId: step.id, reference: referenceTo(step) },
    },
    { cancellation },
    market,
  );
  return accepted(request, [{ request, note: noteOf(step, 'Cancellation requested') }, ...passOn]);
}

/** The request goes on, under its first deadlines. */
export function refuseToCancel(
  step: RequestStep,
  before: ServiceRequest,
  passOn: RequestEffect[],
): RequestRuling {
  const answered = changeOwed(before.deadlines, ['cancellation'], (each) =>
    settle(each, step.receivedAt, 'met', step.market),
  );
  const request = { ...before, cancelAskedAt: null, cancellation: null, deadlines: answered };
  return accepted(request, [{ request, note: noteOf(step, 'Cancellation refused') }, ...passOn]);
}

export function accepted(
  { caseId }: ServiceRequest,
  effects: RequestEffect[],
  ...warnings: Fault[]
): RequestRuling {
  return { ok: true, value: { effects, caseId, warnings } };
}

export function noteOf({ id, type, sender }: RequestStep, summary: string): Note {
  return sender === OPERATOR ? { type, summary } : { type, summary, actor: sender, messageId: id };
}

function stageWords({ stage }: ServiceRequest): string {
  return `closed (${{ ...OPEN_STAGES, ...OUTCOMES }[stage].toLowerCase()})`;
}
