import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import {
  type Duty,
  OUTCOMES,
  type RequestStage,
  type ServiceRequest,
} from '../../../schemas/core/service-request/request.ts';
import { endDeadline, isOwed, resume, startDeadline, withDeadlines } from '../cases/deadlines.ts';
import type { Circumstances } from '../cases/recount.ts';
import { endOf } from '../cases/terms.ts';
import { calendarOf } from '../time/calendar.ts';

export type Terms = Partial<Record<Duty, Term | undefined>>;

/** The duties that a cancellation excuses. */
const DOING: string[] = ['start', 'work', 'completion'] satisfies Duty[];

export const isOpen = ({ stage }: ServiceRequest): boolean => !(stage in OUTCOMES);

export function withDuties(request: ServiceRequest, terms: Terms, refData: ReferenceData): ServiceRequest {
  const owed = Object.entries(terms).flatMap(([type, term]) =>
    term ? [startDeadline({ type, term, owedBy: request.provider, threshold: null }, refData)] : [],
  );
  return { ...request, deadlines: withDeadlines(request.deadlines, ...owed) };
}

/**
 * Flags what has been missed by now. A duty is only suspended if the requester had asked to cancel before
 * it fell due, or if it is the work itself and there is still time to report that it was done.
 */
export function flagMissed(request: ServiceRequest, now: Date): ServiceRequest {
  const { deadlines, cancelAskedAt } = request;
  const mayYetReport = deadlines.some(({ type, dueAt }) => type === 'report' && dueAt > now);
  const reviewed = deadlines.map((deadline): Deadline => {
    const { type, status, dueAt, suspended } = deadline;
    if (status !== 'running' || dueAt > now) return deadline;
    const excused = DOING.includes(type) && cancelAskedAt !== null && new Date(cancelAskedAt) < dueAt;
    if (excused || (type === 'work' && mayYetReport))
      return suspended ? deadline : { ...deadline, suspended: true };
    return { ...deadline, status: 'breached', suspended: false };
  });
  return reviewed.some((each, index) => each !== deadlines[index])
    ? { ...request, deadlines: reviewed }
    : request;
}

/** What a calendar change needs to know of a request, in order to judge one of its breaches again. */
export function requestCircumstances(
  { cancelAskedAt, stage }: ServiceRequest,
  { type }: Deadline,
): Circumstances {
  return cancelAskedAt && DOING.includes(type) && stage !== 'completed'
    ? { excusedAt: new Date(cancelAskedAt) }
    : {};
}

interface Progress {
  stage: RequestStage;
  /** When the report of it was received. */
  at: Date;
  /** When the work was done or tried, where a procedure times the work apart from its report. */
  workedAt?: Date | undefined;
}

/** Ends the duties that reaching a stage meets, or makes needless. */
export function dutiesOn(request: ServiceRequest, progress: Progress, refData: ReferenceData): Deadline[] {
  const { stage, at, workedAt } = progress;
  const calledOffAt = request.cancelAskedAt && new Date(request.cancelAskedAt);
  return request.deadlines.map((deadline) => {
    const { type } = deadline;
    const end = (when: Date, inTime: 'met' | 'dropped'): Deadline =>
      endDeadline(resume(deadline), when, inTime, refData);
    if (!isOwed(deadline)) return deadline;
    if (type === 'response') return end(at, 'met');
    if (stage === 'accepted') return deadline;
    if (stage === 'underWay') return type === 'start' ? end(at, 'met') : deadline;
    if (type === 'cancellation') return end(at, 'met');
    if (DOING.includes(type) && calledOffAt && calledOffAt < deadline.dueAt && stage !== 'completed')
      return end(calledOffAt, 'dropped');
    if (stage === 'rejected' || stage === 'cancelled') return end(at, 'dropped');
    if (type === 'report' && workedAt)
      return endDeadline(countedFrom(deadline, workedAt, refData), at, 'met', refData);
    return end(type === 'work' ? (workedAt ?? at) : at, 'met');
  });
}

/** Until the work is reported, the time for the report runs from the last day for the work. */
function countedFrom(deadline: Deadline, workedAt: Date, refData: ReferenceData): Deadline {
  if (deadline.term?.rule !== 'businessDaysAfter') return deadline;
  const term = { ...deadline.term, from: calendarOf(deadline.term.calendar, refData).dateAt(workedAt) };
  return { ...deadline, term, ...endOf(term, refData) };
}
