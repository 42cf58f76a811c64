import Holidays from 'date-holidays';
import type { CalendarId, IsoDate } from '../../../schemas/core/time.ts';

type Year = Map<IsoDate, string>;

const LIBRARY: Record<CalendarId, Holidays> = {
  // National holidays only: regional anniversaries are business days (Switching Rules 5.2).
  nz: new Holidays('NZ'),
  wa: new Holidays('AU', 'WA'),
  sa: new Holidays('AU', 'SA'),
  vic: new Holidays('AU', 'VIC'),
};

const [SUNDAY, FRIDAY] = [0, 5];
const weekdayOf = (date: IsoDate): number => new Date(date).getUTCDay();

/** Where the library is wrong. Each correction holds only for the years that it names. */
const CORRECTIONS: Partial<Record<CalendarId, (holidays: Year, year: number) => void>> = {
  // Until the Public Holidays Act 2023 took effect in 2024, an Anzac Day on a Sunday gave the Monday too.
  sa(holidays, year) {
    if (year < 2024 && weekdayOf(`${year}-04-25`) === SUNDAY)
      holidays.set(`${year}-04-26`, 'Anzac Day (substitute day)');
  },
  // A final that is not yet fixed is taken to be on September's last Saturday, and not on 1 October.
  vic(holidays, year) {
    if (year > 2025 && weekdayOf(`${year}-09-30`) === FRIDAY && holidays.delete(`${year}-09-30`))
      holidays.set(`${year}-09-23`, 'AFL Grand Final Friday');
  },
};

const known = new Map<string, Year>();

/** A year's public holidays, with their names. */
export function publicHolidays(id: CalendarId, year: number): Year {
  const key = `${id} ${year}`;
  let holidays = known.get(key);
  if (!holidays) {
    // South Australia's Christmas Eve and New Year's Eve start at 19:00, and leave the business day whole.
    const observed = LIBRARY[id]
      .getHolidays(year)
      .filter(({ type, date }) => type === 'public' && date.endsWith('00:00:00'));
    holidays = new Map(observed.map(({ date, name }) => [date.slice(0, 10), name]));
    CORRECTIONS[id]?.(holidays, year);
    known.set(key, holidays);
  }
  return holidays;
}
