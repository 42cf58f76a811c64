import { UTCDate } from '@date-fns/utc';
import { addSeconds } from 'date-fns/addSeconds';
import { lightFormat } from 'date-fns/lightFormat';
import { parse } from 'date-fns/parse';
import { localTime } from '../time/dates.ts';

const STAMP = 'yyyyMMddHHmmss';

/** `RRRCCYYMMDDHHMMSS.txt` (registry section 3.10). */
export function timeName(prefix: string, at: Date, timeZone: string): string {
  const { date, time } = localTime(at, timeZone);
  return `${prefix}${`${date}${time}`.replace(/\D/g, '')}.txt`;
}

/** Keeps such names unique: one not later than the last of its series takes the second after that. */
export function nextFreeName(wanted: string, last: string | undefined): string {
  if (last === undefined || wanted > last) return wanted;
  return last.replace(/\d{14}/, (stamp) =>
    lightFormat(addSeconds(parse(stamp, STAMP, new UTCDate(0)), 1), STAMP),
  );
}
