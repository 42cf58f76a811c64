import { TZDate } from '@date-fns/tz';
import { UTCDate } from '@date-fns/utc';
import * as dateFns from 'date-fns';
import type { IsoDate, Period } from '../../schemas/time.ts';

// Dates are reckoned in UTC, where every day has 24 hours, so the host's time zone never matters.

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateFns.addDays(new UTCDate(date), days).toISOString().slice(0, 10);
}

export function isWeekend(date: IsoDate): boolean {
  return dateFns.isWeekend(new UTCDate(date));
}

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4));
}

/** `YYYY-MM` */
export function monthOf(date: IsoDate): string {
  return date.slice(0, 7);
}

/** What clocks and calendars in a time zone show at an instant. */
export function localTime(instant: Date, timeZone: string): { date: IsoDate; time: string } {
  const local = new TZDate(instant, timeZone).toISOString();
  return { date: local.slice(0, 10), time: local.slice(11, 19) };
}

/** The instant at which clocks in a time zone show `HH:MM` on a date. */
export function instantOf(date: IsoDate, time: string, timeZone: string): Date {
  const [year = 0, month = 1, day, hours, minutes] = `${date}-${time}`.split(/[-:]/).map(Number);
  return new Date(new TZDate(year, month - 1, day ?? 1, hours ?? 0, minutes ?? 0, timeZone).getTime());
}

export function holdsOn({ from, to }: Period, date: IsoDate): boolean {
  return (from === undefined || from <= date) && (to === undefined || date <= to);
}
