import { z } from 'zod';
import { dateFromCell, dateToCell, timeFromCell } from '../../core/layouts/date-cells.ts';
import type { FieldOf } from '../../core/layouts/field.ts';

/** A date and time on New Zealand's clocks: `2027-03-01T09:00:00` in JSON. */
export function localMoment(label: string): FieldOf<string> {
  return {
    label,
    format: 'DD/MM/YYYY HH:MM:SS',
    schema: z.iso.datetime({ local: true, error: 'Give a date and time as DD/MM/YYYY HH:MM:SS.' }),
    toCell: (value) => `${dateToCell(value.slice(0, 10))} ${value.slice(11)}`,
    fromCell: (cell) => {
      const [day = '', ...time] = cell.split(/\s+/);
      const date = dateFromCell(day);
      return date === day && time.length === 0 ? cell : `${date}T${timeFromCell(time.join(' ') || '0:00')}`;
    },
  };
}
