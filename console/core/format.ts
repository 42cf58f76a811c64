import { type CalendarId, TIME_ZONES } from '../../schemas/core/time.ts';

const DAY = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const offset = new Intl.DateTimeFormat('en-NZ', { timeZoneName: 'longOffset', timeZone: TIME_ZONES.nz });

/** Formats a date or a month, which is the same wherever the reader is. */
function asDate(options: Intl.DateTimeFormatOptions): (iso: string) => string {
  const format = new Intl.DateTimeFormat('en-NZ', { ...options, timeZone: 'UTC' });
  return (iso) => format.format(new Date(iso));
}

/** Formats an instant by the clocks of a market, wherever the reader is. */
function inMarketTime(
  options: Intl.DateTimeFormatOptions,
  locale = 'en-NZ',
): (iso: string, market?: CalendarId) => string {
  const formats = new Map(
    Object.entries(TIME_ZONES).map(([market, timeZone]) => [
      market,
      new Intl.DateTimeFormat(locale, { ...options, timeZone }),
    ]),
  );
  return (iso, market = 'nz') => formats.get(market)?.format(new Date(iso)) ?? iso;
}
const instant = inMarketTime({ ...DAY, ...CLOCK });
const zonedInstant = inMarketTime({ ...DAY, ...CLOCK, timeZoneName: 'short' });
const clock = inMarketTime(CLOCK);
const zonedClock = inMarketTime({ ...CLOCK, timeZoneName: 'short' });

export const showDate = asDate(DAY);
export const showShortDate = asDate({ day: 'numeric', month: 'short' });
export const showWeekday = asDate({ weekday: 'short' });
export const showMonth = asDate({ month: 'long', year: 'numeric' });

/** The console's own clock is New Zealand's, so any other market's time names its zone. */
export const showInstant = (iso: string, market: CalendarId = 'nz'): string =>
  (market === 'nz' ? instant : zonedInstant)(iso, market);
export const showClock = (iso: string, market: CalendarId = 'nz'): string =>
  (market === 'nz' ? clock : zonedClock)(iso, market);

/** A market's date at an instant. Swedish dates are ISO's. */
export const dateAt = inMarketTime({ dateStyle: 'short' }, 'sv');

/** A market's time of day at an instant, as HH:MM:SS. */
export const timeAt = inMarketTime({ timeStyle: 'medium' }, 'sv');

/** The instant at which New Zealand's clocks show `YYYY-MM-DDTHH:MM`. */
export function marketInstant(local: string): string {
  const withOffsetAt = (near: Date): string => `${local}:00${offset.format(near).slice(-6)}`;
  return withOffsetAt(new Date(withOffsetAt(new Date(`${local}:00+12:00`))));
}

export function addDays(iso: string, days: number): string {
  return new Date(Date.parse(iso) + days * 86_400_000).toISOString().slice(0, 10);
}

/** Groups a quantity's digits without ever making it a float. */
export const showNumber = (decimal: string): string =>
  decimal.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const count = (number: number, noun: string): string =>
  `${showNumber(String(number))} ${noun}${number === 1 ? '' : 's'}`;

/** `withdrawalRequested` as `Withdrawal requested`. Codes in capitals stay as they are. */
export function inWords(name: string): string {
  if (!/[a-z]/.test(name) || /\d{3}/.test(name)) return name;
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\b(icp|tou|tso|mirn|gbo|aufg|mufg|g1m|id|coc|cov|giep|ftp)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function showValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(showValue).join(', ');
  if (typeof value === 'object' && value) return Object.values(value).map(showValue).join(' ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) ? showDate(value) : String(value ?? '');
}

export const factsOf = (values: object | null): [name: string, value: string][] =>
  Object.entries(values ?? {}).map(([name, value]) => [inWords(name), showValue(value)]);
