import type { IsoDate, Month } from '../../../schemas/core/time.ts';
import type { Calendar } from './calendar.ts';
import { addDays, instantOf } from './dates.ts';
import { addMonths } from './months.ts';

/** The `count`th business day after a date, or before it when `count` is negative. */
export function addBusinessDays(calendar: Calendar, date: IsoDate, count: number): IsoDate {
  let day = date;
  for (let left = Math.abs(count); left > 0; ) {
    day = addDays(day, Math.sign(count));
    if (calendar.isBusinessDay(day)) left -= 1;
  }
  return day;
}

/** A month's `count`th business day, or counted back from its end when `count` is negative. */
export function businessDayOf(calendar: Calendar, month: Month, count: number): IsoDate {
  const justOutside = count > 0 ? addDays(`${month}-01`, -1) : `${addMonths(month, 1)}-01`;
  return addBusinessDays(calendar, justOutside, count);
}

/** A message received on a non-business day counts as received on the next business day. */
export function deemedReceipt(calendar: Calendar, date: IsoDate): IsoDate {
  return calendar.isBusinessDay(date) ? date : addBusinessDays(calendar, date, 1);
}

/** The last day of "within `count` business days" of a message received on a date. */
export function lastDayWithin(calendar: Calendar, receivedOn: IsoDate, count: number): IsoDate {
  return addBusinessDays(calendar, deemedReceipt(calendar, receivedOn), count);
}

/** Business days after one date, up to and including another. Zero if the second is not later. */
export function businessDaysBetween(calendar: Calendar, after: IsoDate, through: IsoDate): number {
  let count = 0;
  for (let day = addDays(after, 1); day <= through; day = addDays(day, 1)) {
    if (calendar.isBusinessDay(day)) count += 1;
  }
  return count;
}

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
