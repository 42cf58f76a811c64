import { tzOffset } from '@date-fns/tz';
import { UTCDate } from '@date-fns/utc';
import { addDays as plusDays } from 'date-fns/addDays';
import { addMinutes } from 'date-fns/addMinutes';
import { isWeekend as fallsOnWeekend } from 'date-fns/isWeekend';
import type { IsoDate, Period } from '../../../schemas/core/time.ts';

// Dates are reckoned in UTC, where every day has 24 hours, so the host's time zone never matters.
// TZDate is avoided: it goes through the host's zone, and can be an hour out when those clocks change.

export function addDays(date: IsoDate, days: number): IsoDate {
  return plusDays(new UTCDate(date), days).toISOString().slice(0, 10);
}

export function laterOf(a: IsoDate, b: IsoDate): IsoDate {
  return a.localeCompare(b) > 0 ? a : b;
}

export function isWeekend(date: IsoDate): boolean {
  return fallsOnWeekend(new UTCDate(date));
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
  const local = addMinutes(new UTCDate(instant), tzOffset(timeZone, instant)).toISOString();
  return { date: local.slice(0, 10), time: local.slice(11, 19) };
}

/** The instant at which clocks in a time zone show `HH:MM` on a date. */
export function instantOf(date: IsoDate, time: string, timeZone: string): Date {
  const shown = new UTCDate(`${date}T${time}Z`);
  const byOffsetAt = (instant: Date): Date => addMinutes(shown, -tzOffset(timeZone, instant));
  // The first estimate may lie on the other side of a daylight-saving change.
  return new Date(byOffsetAt(byOffsetAt(shown)));
}

export function overlap(a: Period, b: Period): boolean {
  const startsByEndOf = ({ from }: Period, { to }: Period): boolean => !from || !to || from <= to;
  return startsByEndOf(a, b) && startsByEndOf(b, a);
}

/** Of dated entries, the one that started last among those that hold on a date. */
export function inForce<T extends Period>(entries: readonly T[], date: IsoDate): T | undefined {
  const holding = entries.filter((entry) => holdsOn(entry, date));
  return holding.sort((a, b) => (a.from ?? '').localeCompare(b.from ?? '')).at(-1);
}

export function holdsOn({ from, to }: Period, date: IsoDate): boolean {
  return (from === undefined || from <= date) && (to === undefined || date <= to);
}
