export type Region = 'nz' | 'wa' | 'sa' | 'vic';

/** A day of June 2027, the month in which the whole soak is set. The 1st is a Tuesday. */
export type Day = number;

const WEEKENDS = [5, 6, 12, 13, 19, 20, 26, 27];
const HOLIDAYS: Record<Region, Day[]> = {
  nz: [7, 25], // King's Birthday, Matariki
  wa: [7], // Western Australia Day
  sa: [14], // King's Birthday
  vic: [14], // King's Birthday
};

/** The days on which messages are sent. They put answers on a due date, just after one, and on a holiday. */
export const MARKET_DAYS: Day[] = [1, 4, 7, 9, 10, 16, 23];

/** Within business hours everywhere, with four hours to spare: 11:00 in Perth and 15:00 in Auckland. */
export const openingOf = (day: Day): string => `${isoDate(day)}T03:00:00Z`;

/** Just short of a midnight, so that the last breaches come of Temporal's timers and not of the clock's move. */
export const CLOSE = '2027-06-28T23:59:55+12:00';

/** The day of an answer that is never sent. */
export const NEVER: Day = 29;

/** At the close the 28th ends in Auckland, and has hours to run in Australia. */
export function endsByClose(region: Region, day: Day): boolean {
  return day <= (region === 'nz' ? 28 : 27);
}

export function isBusinessDay(region: Region, day: Day): boolean {
  return !WEEKENDS.includes(day) && !HOLIDAYS[region].includes(day);
}

/** A day past the 30th stands for any day after the soak. */
export function businessDaysAfter(region: Region, from: Day, count: number): Day {
  let day = from;
  for (let left = count; left > 0; ) if (isBusinessDay(region, ++day)) left -= 1;
  return day;
}

function countedAs(region: Region, received: Day): Day {
  return businessDaysAfter(region, received - 1, 1);
}

/** The last day of "within so many business days" of a message. */
export function within(region: Region, received: Day, count: number): Day {
  return businessDaysAfter(region, countedAs(region, received), count);
}

export function daysLate(region: Region, due: Day, received: Day): number {
  let late = 0;
  for (let day = due + 1; day <= countedAs(region, received); day++)
    if (isBusinessDay(region, day)) late += 1;
  return late;
}

export function isoDate(day: Day): string {
  return new Date(Date.UTC(2027, 5, day)).toISOString().slice(0, 10);
}

export function fileDate(day: Day): string {
  return isoDate(day).split('-').reverse().join('/');
}
