import type { IsoDate } from '../../../schemas/core/time.ts';
import { addBusinessDays } from './business-days.ts';
import type { Calendar } from './calendar.ts';
import { addDays, instantOf } from './dates.ts';

/** A Western Australian business day, in rule time. South Australia is given the same hours on its own clocks. */
export const BUSINESS_HOURS = { open: '08:00', close: '17:00' };

/** The day on which `count` full business days have run. A day counts only if all its hours follow `after`. */
export function lastFullBusinessDay(calendar: Calendar, after: Date, count: number): IsoDate {
  return addBusinessDays(calendar, addDays(firstWholeDay(calendar, after), -1), count);
}

/** The first day whose business hours had not begun before an instant. */
export function firstWholeDay(calendar: Calendar, after: Date): IsoDate {
  const date = calendar.dateAt(after);
  return after <= instantOf(date, BUSINESS_HOURS.open, calendar.timeZone) ? date : addDays(date, 1);
}
