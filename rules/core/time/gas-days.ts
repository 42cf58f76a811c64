import { type CalendarId, type IsoDate, TIME_ZONES } from '../../../schemas/core/time.ts';
import { addDays, instantOf, localTime } from './dates.ts';

/** Australian Eastern Standard Time, +10:00 all year, in which every Australian timestamp is written. */
export const MARKET_TIME = 'Australia/Brisbane';

const STARTS: Record<CalendarId, { time: string; timeZone: string }> = {
  nz: { time: '00:00', timeZone: TIME_ZONES.nz },
  wa: { time: '08:00', timeZone: TIME_ZONES.wa },
  sa: { time: '06:00', timeZone: TIME_ZONES.sa },
  vic: { time: '06:30', timeZone: MARKET_TIME },
};

export function startOfGasDay(calendar: CalendarId, day: IsoDate): Date {
  const { time, timeZone } = STARTS[calendar];
  return instantOf(day, time, timeZone);
}

/** A gas day is named for the date on which it starts. */
export function gasDayAt(calendar: CalendarId, instant: Date): IsoDate {
  const { date } = localTime(instant, STARTS[calendar].timeZone);
  return instant < startOfGasDay(calendar, date) ? addDays(date, -1) : date;
}

/** `2027-03-02T19:00:00.000+10:00` (ICD 3.2.9) */
export function marketTimestamp(instant: Date): string {
  const { date, time } = localTime(instant, MARKET_TIME);
  return `${date}T${time}${instant.toISOString().slice(19, 23)}+10:00`;
}
