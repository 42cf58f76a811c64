import { type Fault, type FaultKind, fault, refuse } from '../../../schemas/core/faults.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { REQUEST_WARNINGS } from '../../../schemas/core/service-request/faults.ts';
import {
  OPEN_STAGES,
  OUTCOMES,
  type Outcome,
  type RequestStage,
  type ServiceRequest,
  type StatusReport,
} from '../../../schemas/core/service-request/request.ts';
import { changeOwed, endDeadline } from '../cases/deadlines.ts';
import { accept } from '../decision.ts';
import { dutiesOn, isOpen, withDuties } from './duties.ts';
import { currentReport, digestOf, earlierVersion } from './reports.ts';
import { agreedTerm } from './service-levels.ts';
import { noteOf, type RequestEffect, type RequestRuling, type RequestStep } from './step.ts';

// What every protocol shares. A protocol checks its own message, and says here what the message means.

interface Update<Own> extends Pick<StatusReport, 'status' | 'since'> {
  stage: Exclude<RequestStage, 'sent'>;
  /** In codes and Linepack's own words: never the sender's free text. */
  summary: string;
  providerReference?: string | undefined;
  workedAt?: Date | undefined;
  /** What follows if it is news, or a correction. */
  passOn: RequestEffect<Own>[];
  /** What follows only when the stage is first reached. */
  consequences?: RequestEffect<Own>[];
  warnings?: Fault[];
  /** Refuses a second, different outcome. */
  closed: FaultKind;
}

/**
 * Takes a provider's update. One that comes twice, or after a later one, changes nothing. One that gives
 * the same status or outcome with other details is a correction, and is passed on.
 */
export function update<Own = never>(
  step: RequestStep,
  before: ServiceRequest,
  news: Update<Own>,
): RequestRuling<Own> {
  const { stage, status, since, workedAt, passOn, consequences = [], warnings = [] } = news;
  const report = { status, since, digest: digestOf(step) };
  const closesAgain = !isOpen(before) && stage in OUTCOMES;
  if (isRepeat(before, report, stage)) return repeat(before);
  if (closesAgain && stage !== before.stage) return refuseAsClosed(before, news.closed);
  if (!closesAgain && isOvertaken(before, news)) return overtaken(step, before, report, news.summary);

  const corrects = closesAgain || earlierVersion(before, report) !== undefined;
  const request: ServiceRequest = {
    ...before,
    stage,
    reports: [...before.reports, report],
    providerReference: news.providerReference ?? before.providerReference,
    deadlines: dutiesOn(before, { stage, at: step.receivedAt, workedAt }, step.refData),
  };
  const note = noteOf(step, corrects ? `Corrected: ${news.summary}` : news.summary);
  return accept(
    [{ case: request, note }, ...passOn, ...(corrects ? [] : consequences)],
    request.caseId,
    warnings,
  );
}

/** Closes a request with no word from its provider: its data has come, or it has been withdrawn. */
export function closeUnasked<Own = never>(
  step: RequestStep,
  before: ServiceRequest,
  stage: Outcome,
  summary: string,
  passOn: RequestEffect<Own>[],
): RequestEffect<Own>[] {
  const deadlines = dutiesOn(before, { stage, at: step.receivedAt }, step.refData);
  return [{ case: { ...before, stage, deadlines }, note: noteOf(step, summary) }, ...passOn];
}

/** A closure repeats only the one that stands, so a provider can go back to one that it had corrected. */
export function isRepeat(request: ServiceRequest, report: StatusReport, stage: RequestStage): boolean {
  const closesAgain = !isOpen(request) && stage === request.stage;
  return (closesAgain ? currentReport(request) : earlierVersion(request, report))?.digest === report.digest;
}

/** Records a report that came after a later one. */
export function overtaken(
  step: RequestStep,
  before: ServiceRequest,
  report: StatusReport,
  summary: string,
): RequestRuling {
  const request = { ...before, reports: [...before.reports, { ...report, overtaken: true }] };
  const note = noteOf(step, `${summary} (out of order, so not passed on)`);
  return accept([{ case: request, note }], request.caseId, [fault(REQUEST_WARNINGS.overtaken, null)]);
}

function isOvertaken(request: ServiceRequest, { stage, since }: Update<unknown>): boolean {
  if (rankOf(stage) > rankOf(request.stage)) return false;
  const isLater = (each: StatusReport): boolean =>
    since !== null && each.since !== null && each.since > since;
  return rankOf(stage) < rankOf(request.stage) || request.reports.some(isLater);
}

function rankOf(stage: RequestStage): number {
  return stage in OUTCOMES ? Number.POSITIVE_INFINITY : Object.keys(OPEN_STAGES).indexOf(stage);
}

/** The request stays open until its provider answers, who may have done the work already. */
export function askToCancel<Own = never>(
  step: RequestStep,
  before: ServiceRequest,
  { passOn, closed }: Pick<Update<Own>, 'passOn' | 'closed'>,
): RequestRuling<Own> {
  const { receivedAt: at, refData } = step;
  if (before.cancelAskedAt && (isOpen(before) || before.stage === 'cancelled')) return repeat(before);
  if (!isOpen(before)) return refuseAsClosed(before, closed);
  const cancellation = agreedTerm(before, 'response', at, refData);
  const request = withDuties(
    {
      ...before,
      cancelAskedAt: at.toISOString(),
      cancellation: { messageId: step.id, reference: referenceTo(step) },
    },
    { cancellation },
    refData,
  );
  return accept([{ case: request, note: noteOf(step, 'Cancellation requested') }, ...passOn], request.caseId);
}

/** The request goes on, under its first deadlines. */
export function refuseToCancel<Own = never>(
  step: RequestStep,
  before: ServiceRequest,
  passOn: RequestEffect<Own>[],
): RequestRuling<Own> {
  const answered = changeOwed(before.deadlines, ['cancellation'], (each) =>
    endDeadline(each, step.receivedAt, 'met', step.refData),
  );
  const request = { ...before, cancelAskedAt: null, cancellation: null, deadlines: answered };
  return accept([{ case: request, note: noteOf(step, 'Cancellation refused') }, ...passOn], request.caseId);
}

export function repeat(request: ServiceRequest): RequestRuling {
  return accept([], request.caseId, [fault(REQUEST_WARNINGS.repeated, null)]);
}

function refuseAsClosed({ caseId, stage }: ServiceRequest, kind: FaultKind): RequestRuling {
  return refuse(fault(kind, null, `${caseId} is closed (${OUTCOMES[stage as Outcome].toLowerCase()})`));
}
