import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import { businessDaysBetween, deemedReceipt } from '../time/business-days.ts';
import { calendarOf, type Declarations } from '../time/calendar.ts';
import { endOf } from './terms.ts';

// Every function returns the same object when it changes nothing, so that callers can see what moved.

export type NewDeadline = Omit<Deadline, 'number'>;

export function startDeadline(
  duty: Pick<Deadline, 'type' | 'owedBy' | 'threshold'> & { term: Term },
  refData: Declarations,
): NewDeadline {
  const fresh = { status: 'running', suspended: false, settledAt: null, daysLate: null } as const;
  return { ...duty, ...endOf(duty.term, refData), ...fresh };
}

export function withDeadlines(deadlines: Deadline[], ...added: NewDeadline[]): Deadline[] {
  return [...deadlines, ...added.map((next, index) => ({ ...next, number: deadlines.length + index + 1 }))];
}

export function isOwed(deadline: Deadline): boolean {
  return deadline.settledAt === null;
}

/** A timer runs for it: it can still be missed. */
export function isTicking(deadline: Deadline): boolean {
  return deadline.status === 'running' && !deadline.suspended;
}

/** Applies a change to the deadlines of some types that are still owed. */
export function changeOwed(
  deadlines: Deadline[],
  types: readonly string[],
  change: (deadline: Deadline) => Deadline,
): Deadline[] {
  return deadlines.map((each) => (isOwed(each) && types.includes(each.type) ? change(each) : each));
}

/**
 * Ends a deadline at a message's receipt time. That time alone decides: a late message is a breach
 * though no timer has fired, and one in time clears a breach recorded while it was being stored.
 */
export function endDeadline(
  deadline: Deadline,
  at: Date,
  inTime: 'met' | 'dropped',
  refData: Declarations,
): Deadline {
  const ended = { ...deadline, settledAt: at, suspended: false };
  if (deadline.suspended || at < deadline.dueAt || !deadline.term) {
    return { ...ended, status: inTime, daysLate: 0 };
  }
  const calendar = calendarOf(deadline.term.calendar, refData);
  const arrival = deemedReceipt(calendar, calendar.dateAt(at));
  return {
    ...ended,
    ...(inTime === 'dropped' && { unmet: true }),
    status: 'breached',
    daysLate: businessDaysBetween(calendar, deadline.dueDate, arrival),
  };
}

/** Ends every deadline that is still owed. */
export function endDeadlines(
  deadlines: Deadline[],
  at: Date,
  inTime: 'met' | 'dropped',
  refData: Declarations,
): Deadline[] {
  return deadlines.map((each) => (isOwed(each) ? endDeadline(each, at, inTime, refData) : each));
}

/** Ends a period that nobody was bound to use, such as the time to object, as it runs out. */
export function runOut(deadline: Deadline): Deadline {
  return { ...deadline, status: 'dropped', settledAt: deadline.dueAt, daysLate: 0 };
}

export function withDeadline(deadlines: Deadline[], changed: Deadline): Deadline[] {
  return deadlines.map((each) => (each.number === changed.number ? changed : each));
}

/** Holds off a breach, unless the deadline had passed by then. */
export function suspend(deadline: Deadline, at: Date): Deadline {
  return at < deadline.dueAt ? { ...deadline, status: 'running', suspended: true } : deadline;
}

export function resume(deadline: Deadline): Deadline {
  return deadline.suspended ? { ...deadline, suspended: false } : deadline;
}

export function breachIfDue(deadline: Deadline, now: Date): Deadline {
  return isTicking(deadline) && deadline.dueAt <= now ? { ...deadline, status: 'breached' } : deadline;
}

/** Counts a running deadline again after the calendar has changed. */
export function recount(deadline: Deadline, refData: Declarations): Deadline {
  if (deadline.status !== 'running' || !deadline.term) return deadline;
  const end = endOf(deadline.term, refData);
  return end.dueDate === deadline.dueDate ? deadline : { ...deadline, ...end };
}

/** Business days after the due date, up to the arrival or, if nothing has arrived, today. */
export function daysOverdue(deadline: Deadline, now: Date, refData: Declarations): number {
  if (deadline.status !== 'breached') return 0;
  if (deadline.daysLate !== null || !deadline.term) return deadline.daysLate ?? 0;
  const calendar = calendarOf(deadline.term.calendar, refData);
  return businessDaysBetween(calendar, deadline.dueDate, calendar.dateAt(now));
}
