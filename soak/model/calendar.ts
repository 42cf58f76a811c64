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

/** A holiday that the operator declares in mid-run, which moves the deadlines that span it. */
export interface Declaration {
  region: Region;
  holiday: Day;
  /** A market day. If it is after the holiday, breaches that have been recorded must be lifted or moved. */
  declaredOn: Day;
}

export const DECLARATIONS: Declaration[] = [
  { region: 'nz', holiday: 8, declaredOn: 4 },
  { region: 'wa', holiday: 11, declaredOn: 10 },
  { region: 'nz', holiday: 15, declaredOn: 16 },
];

/** One region's business days, as they stand once every declaration has been made. */
export class Calendar {
  readonly #closed: Day[];

  constructor(
    readonly region: Region,
    declarations: Declaration[],
  ) {
    const declared = declarations.filter((each) => each.region === region).map(({ holiday }) => holiday);
    this.#closed = [...WEEKENDS, ...HOLIDAYS[region], ...declared];
  }

  /** At the close the 28th ends in Auckland, and has hours to run in Australia. */
  endsByClose(day: Day): boolean {
    return day <= (this.region === 'nz' ? 28 : 27);
  }

  isBusinessDay(day: Day): boolean {
    return !this.#closed.includes(day);
  }

  /** A day past the 30th stands for any day after the soak. */
  businessDaysAfter(from: Day, count: number): Day {
    let day = from;
    for (let left = count; left > 0; ) if (this.isBusinessDay(++day)) left -= 1;
    return day;
  }

  /** The last day of "within so many business days" of a message. */
  within(received: Day, count: number): Day {
    return this.businessDaysAfter(this.#countedAs(received), count);
  }

  daysLate(due: Day, received: Day): number {
    let late = 0;
    for (let day = due + 1; day <= this.#countedAs(received); day++) if (this.isBusinessDay(day)) late += 1;
    return late;
  }

  #countedAs(received: Day): Day {
    return this.businessDaysAfter(received - 1, 1);
  }
}

export type Calendars = (region: Region) => Calendar;

export function isoDate(day: Day): string {
  return new Date(Date.UTC(2027, 5, day)).toISOString().slice(0, 10);
}

export function fileDate(day: Day): string {
  return isoDate(day).split('-').reverse().join('/');
}
