import { UTCDate } from '@date-fns/utc';
import { addSeconds } from 'date-fns/addSeconds';
import { lightFormat } from 'date-fns/lightFormat';
import { parse } from 'date-fns/parse';
import { localTime } from '../time/dates.ts';

const STAMP = 'yyyyMMddHHmmss';
const STAMP_IN_NAME = /\d{14}(?!\d)/;

/** `RRRCCYYMMDDHHMMSS.txt` (registry section 3.10). */
export function timeName(prefix: string, at: Date, timeZone: string): string {
  const { date, time } = localTime(at, timeZone);
  return `${prefix}${`${date}${time}`.replace(/\D/g, '')}.txt`;
}

/**
 * Keeps such names unique: one not later than the last of its type takes the second after that. Only
 * the times are compared, since the names of one type may be of several markets.
 */
export function nextFreeName(wanted: string, last: string | undefined): string {
  const [taken] = last?.match(STAMP_IN_NAME) ?? [];
  if (!taken) return wanted;
  return wanted.replace(STAMP_IN_NAME, (stamp) =>
    stamp > taken ? stamp : lightFormat(addSeconds(parse(taken, STAMP, new UTCDate(0)), 1), STAMP),
  );
}
