import { addHours } from 'date-fns/addHours';
import type { Term } from '../../../schemas/core/cases/deadline.ts';
import { CalendarId, type IsoDate } from '../../../schemas/core/time.ts';
import {
  addBusinessDays,
  BUSINESS_HOURS,
  businessDayOf,
  lastDayWithin,
  lastFullBusinessDay,
} from '../time/business-days.ts';
import { type Calendar, calendarOf, type Declarations } from '../time/calendar.ts';
import { addDays, instantOf } from '../time/dates.ts';
import { startOfGasDay } from '../time/gas-days.ts';

/** When a term ends, on the calendar as it now stands. */
export function endOf(term: Term, refData: Declarations): { dueDate: IsoDate; dueAt: Date } {
  const calendar = calendarOf(term.calendar, refData);
  const on = (dueDate: IsoDate, time: string | undefined): { dueDate: IsoDate; dueAt: Date } => ({
    dueDate,
    dueAt: time ? instantOf(dueDate, time, calendar.timeZone) : closeOf(calendar, dueDate),
  });
  switch (term.rule) {
    case 'withinBusinessDays':
      return on(lastDayWithin(calendar, term.from, term.businessDays), term.time);
    case 'businessDaysAfter':
      return on(addBusinessDays(calendar, term.from, term.businessDays), term.time);
    case 'fullBusinessDays':
      return on(lastFullBusinessDay(calendar, new Date(term.after), term.businessDays), BUSINESS_HOURS.close);
    case 'businessDayOfMonth':
      return on(businessDayOf(calendar, term.month, term.businessDay), term.time);
    case 'daysAfter':
      return on(addDays(term.from, term.days), term.time);
    case 'hoursAfter': {
      const dueAt = addHours(term.after, term.hours);
      return { dueDate: calendar.dateAt(dueAt), dueAt };
    }
    case 'startOfGasDay':
      return { dueDate: term.day, dueAt: startOfGasDay(term.calendar, term.day) };
  }
}

/** A deadline is due soon if it falls by this instant: the end of the next business day. */
export function dueSoonHorizon(id: CalendarId, refData: Declarations, now: Date): Date {
  const calendar = calendarOf(id, refData);
  return closeOf(calendar, addBusinessDays(calendar, calendar.dateAt(now), 1));
}

export function dueSoonHorizons(refData: Declarations, now: Date): [CalendarId, Date][] {
  return CalendarId.options.map((id) => [id, dueSoonHorizon(id, refData, now)]);
}

function closeOf(calendar: Calendar, date: IsoDate): Date {
  return instantOf(addDays(date, 1), '00:00', calendar.timeZone);
}
