import { distinct } from '../../core/lists.ts';

/** Days of a month, counted from 1, as "day 3" or "days 1 to 5 and 9". */
export function dayWords(days: readonly number[]): string {
  const sorted = distinct(days).sort((a, b) => a - b);
  const firsts = sorted.filter((day) => !sorted.includes(day - 1));
  const lasts = sorted.filter((day) => !sorted.includes(day + 1));
  const runs = firsts.map((first, place) => (first === lasts[place] ? first : `${first} to ${lasts[place]}`));
  const listed = runs.length > 1 ? `${runs.slice(0, -1).join(', ')} and ${runs.at(-1)}` : runs[0];
  return `${sorted.length > 1 ? 'days' : 'day'} ${listed}`;
}
