import { UTCDate } from '@date-fns/utc';
import { addMonths as plusMonths } from 'date-fns/addMonths';
import { getDaysInMonth } from 'date-fns/getDaysInMonth';
import type { IsoDate, Month } from '../../../schemas/core/time.ts';

export function addMonths(month: Month, count: number): Month {
  return plusMonths(new UTCDate(`${month}-01`), count)
    .toISOString()
    .slice(0, 7);
}

export function daysOf(month: Month): IsoDate[] {
  const length = getDaysInMonth(new UTCDate(`${month}-01`));
  return Array.from({ length }, (_, index) => `${month}-${String(index + 1).padStart(2, '0')}`);
}

export function spanOf(month: Month): { from: IsoDate; to: IsoDate } {
  return { from: `${month}-01`, to: `${month}-${daysOf(month).length}` };
}

/** The `count` months that end with `last`, oldest first. */
export function monthsTo(last: Month, count: number): Month[] {
  return Array.from({ length: count }, (_, index) => addMonths(last, index + 1 - count));
}
