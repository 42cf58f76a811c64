import type { CalendarYear, DeclaredDay } from '../../../schemas/core/calendars.ts';
import { type CalendarId, type IsoDate, TIME_ZONES } from '../../../schemas/core/time.ts';
import { isWeekend, localTime, yearOf } from './dates.ts';
import { publicHolidays } from './holidays.ts';

export interface Calendar {
  id: CalendarId;
  timeZone: string;
  isBusinessDay(date: IsoDate): boolean;
  /** Why a day is not an ordinary weekday, if it is not. */
  reasonFor(date: IsoDate): string | undefined;
  /** The market date at an instant. */
  dateAt(instant: Date): IsoDate;
}

/** The part of the reference data that calendars depend on. */
export interface Declarations {
  calendarDays: readonly DeclaredDay[];
}

export function timeZoneOf(id: CalendarId): string {
  return TIME_ZONES[id];
}

/** Weekdays less public holidays, with the operator's declarations laid over them. */
export function calendarOf(id: CalendarId, { calendarDays }: Declarations): Calendar {
  const declared = new Map(calendarDays.filter((day) => day.calendar === id).map((day) => [day.date, day]));
  const timeZone = timeZoneOf(id);
  return {
    id,
    timeZone,
    isBusinessDay: (date) =>
      declared.get(date)?.businessDay ?? !(isWeekend(date) || publicHolidays(id, yearOf(date)).has(date)),
    reasonFor: (date) =>
      declared.get(date)?.reason ??
      (isWeekend(date) ? 'Weekend' : publicHolidays(id, yearOf(date)).get(date)),
    dateAt: (instant) => localTime(instant, timeZone).date,
  };
}

/** The days of a year that the plain working week does not explain. */
export function describeYear(id: CalendarId, { calendarDays }: Declarations, year: number): CalendarYear {
  const days = new Map<IsoDate, CalendarYear['days'][number]>();
  for (const [date, reason] of publicHolidays(id, year)) {
    if (!isWeekend(date)) days.set(date, { date, businessDay: false, reason, declared: false });
  }
  for (const { calendar, ...day } of calendarDays) {
    if (calendar === id && yearOf(day.date) === year) days.set(day.date, { ...day, declared: true });
  }
  const sorted = [...days.values()].sort((a, b) => a.date.localeCompare(b.date));
  return { calendar: id, timeZone: timeZoneOf(id), year, days: sorted };
}
