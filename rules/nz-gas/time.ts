import { dateToCell } from '../../schemas/core/layouts/date-cells.ts';
import { type IsoDate, TIME_ZONES } from '../../schemas/core/time.ts';
import { instantOf, localTime } from '../core/time/dates.ts';

/** What New Zealand's clocks and calendars show at an instant. */
export function nzTime(instant: Date): { date: IsoDate; time: string } {
  return localTime(instant, TIME_ZONES.nz);
}

export function startOfNzDay(date: IsoDate): Date {
  return instantOf(date, '00:00', TIME_ZONES.nz);
}

/** `DD/MM/YYYY HH:MM:SS` */
export function nzTimeCell(instant: Date | string): string {
  const { date, time } = nzTime(new Date(instant));
  return `${dateToCell(date)} ${time}`;
}
