import type { Term } from '../../schemas/cases/deadline.ts';
import { CalendarId, type IsoDate } from '../../schemas/time.ts';
import { addBusinessDays, businessDayOf, lastDayWithin } from '../time/business-days.ts';
import { type Calendar, calendarOf, type Declarations } from '../time/calendar.ts';
import { addDays, instantOf } from '../time/dates.ts';

/** When a term ends, on the calendar as it now stands. */
export function endOf(term: Term, market: Declarations): { dueDate: IsoDate; dueAt: Date } {
  const calendar = calendarOf(term.calendar, market);
  if (term.rule === 'businessDayOfMonth') {
    const dueDate = businessDayOf(calendar, term.month, term.businessDay);
    return { dueDate, dueAt: instantOf(dueDate, term.time, calendar.timeZone) };
  }
  const dueDate = lastDayWithin(calendar, term.from, term.businessDays);
  return { dueDate, dueAt: closeOf(calendar, dueDate) };
}

/** A deadline is due soon if it falls by this instant: the end of the next business day. */
export function dueSoonHorizon(id: CalendarId, market: Declarations, now: Date): Date {
  const calendar = calendarOf(id, market);
  return closeOf(calendar, addBusinessDays(calendar, calendar.dateAt(now), 1));
}

export function dueSoonHorizons(market: Declarations, now: Date): [CalendarId, Date][] {
  return CalendarId.options.map((id) => [id, dueSoonHorizon(id, market, now)]);
}

function closeOf(calendar: Calendar, date: IsoDate): Date {
  return instantOf(addDays(date, 1), '00:00', calendar.timeZone);
}
