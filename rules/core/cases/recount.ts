import type { DeclaredDay } from '../../../schemas/core/calendars.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import { CalendarId, type IsoDate } from '../../../schemas/core/time.ts';
import { distinct } from '../lists.ts';
import { calendarOf, type Declarations } from '../time/calendar.ts';
import { endDeadline, recount } from './deadlines.ts';
import { endOf } from './terms.ts';
import { deadlineEntries } from './timeline.ts';

/** The days that are business days in one version of the reference data and not in the other, earliest first. */
export function changedDays(before: Declarations, after: Declarations): DeclaredDay[] {
  const declared = [...before.calendarDays, ...after.calendarDays];
  return CalendarId.options.flatMap((calendar) => {
    const [was, is] = [calendarOf(calendar, before), calendarOf(calendar, after)];
    return distinct(declared.filter((day) => day.calendar === calendar).map(({ date }) => date))
      .sort()
      .filter((date) => was.isBusinessDay(date) !== is.isBusinessDay(date))
      .map((date) => ({
        calendar,
        date,
        businessDay: is.isBusinessDay(date),
        reason: is.reasonFor(date) ?? 'declaration taken back',
      }));
  });
}

/** What only a deadline's own process knows of it. */
export interface Circumstances {
  /** When its party could no longer be late, as when the other party asked to withdraw or cancel. */
  excusedAt?: Date | null | undefined;
  /** For a breach judged on receipt: its days late on the calendar as it now stands, or 0 if it is no breach. */
  daysLate?: number | undefined;
}

/**
 * A deadline on the calendar as it now stands. A breach that no longer holds is lifted, and comes back if
 * the calendar does. A party that acted in time by the calendar of the day is never put in breach.
 */
export function rejudge(
  deadline: Deadline,
  refData: Declarations,
  now: Date,
  known: Circumstances = {},
): Deadline {
  const { status, term, settledAt, liftedAt } = deadline;
  if (status === 'running') return recount(deadline, refData);
  const wasLifted = liftedAt && settledAt && settledAt <= liftedAt;
  if (status !== 'breached' && !wasLifted) return deadline;

  const unmet = deadline.unmet || endedByLapse(deadline);
  const judged = term
    ? counted({ ...deadline, ...endOf(term, refData), unmet }, refData, now, known)
    : onReceipt(deadline, known);
  const isSame = (['status', 'dueDate', 'daysLate'] as const).every((key) => judged[key] === deadline[key]);
  if (isSame) return deadline;
  return status === 'breached' && judged.status !== 'breached' ? { ...judged, liftedAt: now } : judged;
}

function counted(
  deadline: Deadline,
  refData: Declarations,
  now: Date,
  { excusedAt }: Circumstances,
): Deadline {
  const { dueAt, settledAt, unmet } = deadline;
  const excused = Boolean(excusedAt && excusedAt < dueAt);
  if (!settledAt)
    return excused || now < dueAt ? { ...deadline, status: 'running', suspended: excused } : deadline;
  if (excused && settledAt >= dueAt) return { ...deadline, status: 'dropped', daysLate: 0 };
  return endDeadline(deadline, settledAt, unmet ? 'dropped' : 'met', refData);
}

function onReceipt(deadline: Deadline, { daysLate }: Circumstances): Deadline {
  if (daysLate === undefined) return deadline;
  // Such a breach is an exception for its dates, however many days lie between them.
  const threshold = deadline.threshold === null ? null : daysLate;
  return { ...deadline, status: daysLate > 0 ? 'breached' : 'met', daysLate, threshold };
}

/** The timeline's account of what a calendar change did to a deadline. `days` are those changed in its calendar. */
export function recountEntries(
  before: Deadline,
  after: Deadline,
  days: DeclaredDay[],
  now: Date,
): TimelineEntry[] {
  if (before.status === 'running') return deadlineEntries([before], [after], now);
  const { type, owedBy, term, status, dueDate, daysLate } = after;
  const due = term
    ? `; the due date is ${dueDate}${before.dueDate === dueDate ? '' : `, not ${before.dueDate}`}`
    : '';
  const why = `${causeOf(days, term)}${due}`;
  const entry = (kind: string, summary: string): TimelineEntry[] => [
    { at: now, type: kind, actor: null, concerns: owedBy, messageId: null, summary },
  ];
  if (before.status === 'breached' && status !== 'breached') {
    const stands = endedByLapse(before) ? '. What its passing did to the case stands' : '';
    return entry('breachCleared', `${type} breach by ${owedBy} lifted: ${why}${stands}`);
  }
  if (status === 'breached' && before.status !== 'breached')
    return entry('breach', `${type} breach by ${owedBy} holds again: ${why}`);
  const late =
    daysLate === before.daysLate ? '' : `; business days late: ${daysLate}, not ${before.daysLate}`;
  return entry(
    'deadlineMoved',
    `${type} ${status === 'breached' ? 'breach' : 'deadline'} counted again: ${why}${late}`,
  );
}

/** A deadline whose passing cancels its case is ended at the instant that it falls due. */
function endedByLapse({ term, settledAt, dueAt }: Deadline): boolean {
  return term !== null && settledAt?.getTime() === dueAt.getTime();
}

const MOST_NAMED = 3;

function causeOf(days: DeclaredDay[], term: Term | null): string {
  const named = days
    .filter(({ date }) => !term || date >= startOf(term))
    .slice(0, MOST_NAMED)
    .map(
      ({ date, businessDay, reason }) =>
        `${date} is ${businessDay ? 'now' : 'no longer'} a business day (${reason})`,
    );
  return named.join(', ') || 'the calendar has changed';
}

/** No day before this one bears on a term. */
function startOf(term: Term): IsoDate {
  if ('from' in term) return term.from;
  if ('after' in term) return term.after.slice(0, 10);
  return 'month' in term ? `${term.month}-01` : term.day;
}
