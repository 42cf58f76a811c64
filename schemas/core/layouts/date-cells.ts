import { IsoDate } from '../time.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const DAY_FIRST = /^(?<day>\d{1,2})[-/. ](?<month>\d{1,2}|[a-z]{3,9})[-/. ](?<year>\d{4}|\d{2})$/;
const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})$/;
/** Written with the year first as often as with the day first. */
const AMBIGUOUS = /^\d\d-\d\d?-\d\d$/;
const MIDNIGHT = /[ t](0?0:00(:00)?|12:00(:00)?\s?a\.?m\.?)$/;

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Reads DD/MM/YYYY and the other spellings a spreadsheet gives it. None has the month first. */
export function dateFromCell(cell: string): string {
  const spelling = cell.toLowerCase().replace(MIDNIGHT, '');
  const { day, month, year } = (DAY_FIRST.exec(spelling) ?? YEAR_FIRST.exec(spelling))?.groups ?? {};
  if (!day || !month || !year || AMBIGUOUS.test(spelling)) return cell;
  const monthNumber = Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  const iso = `${year.padStart(4, '20')}-${twoDigits(monthNumber)}-${twoDigits(day)}`;
  return IsoDate.safeParse(iso).success ? iso : cell;
}

export function dateToCell(date: IsoDate): string {
  return date.split('-').reverse().join('/');
}

/** Reads MM/YYYY, and what a spreadsheet makes of it: `Jul-25`, or the first day of the month. */
export function monthFromCell(cell: string): string {
  const date = [cell, `1/${cell}`, `${cell}-1`]
    .map(dateFromCell)
    .find((read) => /^\d{4}-\d\d-01$/.test(read));
  return date?.slice(0, 7) ?? cell;
}

/** Reads HH:MM:SS, also without seconds or on the twelve-hour clock. */
export function timeFromCell(cell: string): string {
  const [, hour, minute, second = '00', half] =
    /^(\d\d?):(\d\d)(?::(\d\d))?\s?(?:([ap])\.?m\.?)?$/i.exec(cell) ?? [];
  const [isPm, isPastTwelve] = [half?.toLowerCase() === 'p', Number(hour) > 12];
  if (!hour || (half && !isPm && isPastTwelve)) return cell;
  const hours = half && !isPastTwelve ? (Number(hour) % 12) + (isPm ? 12 : 0) : hour;
  return `${twoDigits(hours)}:${minute}:${second}`;
}
