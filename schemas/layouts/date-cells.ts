import { IsoDate } from '../time.ts';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DAY_FIRST = /^(?<day>\d{1,2})[-/. ](?<month>\d{1,2}|[a-z]{3,9})[-/. ](?<year>\d{4}|\d{2})$/;
const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})$/;
const MIDNIGHT = /[ t](0?0:00(:00)?|12:00(:00)? ?am)$/;

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Reads DD/MM/YYYY and the other spellings a spreadsheet gives it. The day is never after the month. */
export function dateFromCell(cell: string): string {
  const spelling = cell.toLowerCase().replace(MIDNIGHT, '');
  const { day, month, year } = (DAY_FIRST.exec(spelling) ?? YEAR_FIRST.exec(spelling))?.groups ?? {};
  if (!day || !month || !year) return cell;
  const monthNumber = Number(month) || MONTHS.indexOf(month.slice(0, 3)) + 1;
  const iso = `${year.padStart(4, '20')}-${twoDigits(monthNumber)}-${twoDigits(day)}`;
  return IsoDate.safeParse(iso).success ? iso : cell;
}

export function dateToCell(date: IsoDate): string {
  return date.split('-').reverse().join('/');
}

/** Reads HH:MM:SS, also without seconds or on the twelve-hour clock. */
export function timeFromCell(cell: string): string {
  const [, hour, minute, second = '00', half] = /^(\d\d?):(\d\d)(?::(\d\d))? ?([ap]m)?$/i.exec(cell) ?? [];
  if (!hour) return cell;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : hour;
  return `${twoDigits(hours)}:${minute}:${second}`;
}
