import { type CalendarId, TIME_ZONES } from '../../schemas/core/time.ts';

const DAY = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;

/** Formats a date or a month, which is the same wherever the reader is. */
function asDate(options: Intl.DateTimeFormatOptions): (iso: string) => string {
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (iso) => format.format(new Date(iso));
}

type InstantFormat = (iso: string, calendar: CalendarId) => string;

/** Formats an instant by a market's clock, wherever the reader is. */
function inMarketTime(options: Intl.DateTimeFormatOptions, locale = 'en-GB'): InstantFormat {
  const formats = new Map(
    Object.entries(TIME_ZONES).map(([calendar, timeZone]) => [
      calendar,
      new Intl.DateTimeFormat(locale, { ...options, timeZone }),
    ]),
  );
  return (iso, calendar) => formats.get(calendar)?.format(new Date(iso)) ?? iso;
}

/** Australian English has abbreviations, such as AWST, for zones that British English gives only as offsets. */
const withZoneName = inMarketTime({ timeZoneName: 'short' }, 'en-AU');
const withOffset = inMarketTime({ timeZoneName: 'longOffset' });

function zoned(format: InstantFormat): InstantFormat {
  return (iso, calendar) => `${format(iso, calendar)} ${withZoneName(iso, calendar).split(' ').at(-1)}`;
}

export const showDate = asDate(DAY);
export const showShortDate = asDate({ day: 'numeric', month: 'short' });
export const showWeekday = asDate({ weekday: 'short' });
export const showMonth = asDate({ month: 'long', year: 'numeric' });

export const showInstant = zoned(inMarketTime({ ...DAY, ...CLOCK }));
export const showClock = zoned(inMarketTime(CLOCK));

/** A market's date at an instant. Swedish dates are ISO's. */
export const dateAt = inMarketTime({ dateStyle: 'short' }, 'sv');

/** A market's time of day at an instant, as HH:MM:SS. */
export const timeAt = inMarketTime({ timeStyle: 'medium' }, 'sv');

/** The instant at which a market's clock shows `YYYY-MM-DDTHH:MM`. */
export function marketInstant(local: string, calendar: CalendarId): string {
  const withOffsetAt = (near: string): string =>
    `${local}:00${withOffset(near, calendar).split('GMT')[1] || 'Z'}`;
  // The first guess is out by the zone's offset, which matters on the day that the clocks change.
  return withOffsetAt(withOffsetAt(`${local}:00Z`));
}

export function addDays(iso: string, days: number): string {
  return new Date(Date.parse(iso) + days * 86_400_000).toISOString().slice(0, 10);
}

/** Groups a quantity's digits without ever making it a float. */
export const showNumber = (decimal: string): string =>
  decimal.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const count = (number: number, noun: string): string =>
  `${showNumber(String(number))} ${noun}${number === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

let acronyms: ReadonlySet<string> = new Set();

/** Gives `inWords` the markets' acronyms, before anything is shown. */
export function setAcronyms(ofMarkets: string[]): void {
  acronyms = new Set(['ID', 'FTP', 'TSO', ...ofMarkets]);
}

export const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });
export const listing = new Intl.ListFormat('en-GB');

/** `withdrawalRequested` as `Withdrawal requested`. Codes in capitals stay as they are. */
export function inWords(name: string): string {
  if (!/[a-z]/.test(name) || /\d{3}/.test(name)) return name;
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\w+/g, (word) => (acronyms.has(word.toUpperCase()) ? word.toUpperCase() : word));
  return capitalised(words);
}

export function showValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(showValue).join(', ');
  if (typeof value === 'object' && value) return Object.values(value).map(showValue).join(' ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? showDate(value) : String(value ?? '');
}

export const factsOf = (values: object | null): [name: string, value: string][] =>
  Object.entries(values ?? {}).map(([name, value]) => [inWords(name), showValue(value)]);
