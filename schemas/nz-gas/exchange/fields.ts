import { Decimal } from 'decimal.js';
import { z } from 'zod';
import { monthFromCell } from '../../core/layouts/date-cells.ts';
import type { FieldOf } from '../../core/layouts/field.ts';
import { date, decimal, oneOf, patterned, time } from '../../core/layouts/fields.ts';
import { numberFromCell } from '../../core/layouts/number-cells.ts';
import { Month } from '../../core/time.ts';

const FILE_STATUSES = { I: 'Initial', R: 'Replacement', X: 'Partial replacement' };

export const utility = oneOf('Utility Type', { G: 'Gas', E: 'Electricity' });
export const fileStatus = oneOf('File Status', FILE_STATUSES);

/** The checksum is not tested: these files also carry electricity ICPs, which the register does not hold. */
export const icp = patterned(
  'ICP',
  'Char 15',
  /^\d{10}[A-Z0-9]{5}$/,
  'Give ten digits, then five letters or digits, without spaces.',
);

export const RUN = { runDate: date('Report Run Date'), runTime: time('Report Run Time') };
export const PERIOD = {
  periodStart: date('Report Period Start Date'),
  periodEnd: date('Report Period End Date'),
};

export const reportMonth: FieldOf<string> = {
  label: 'Report Month',
  format: 'YYYYMM',
  schema: z.string().refine((value) => Month.safeParse(value).success, { error: 'Give a month as YYYYMM.' }),
  fromCell: (cell) => monthFromCell(cell.replace(/^(\d{4})(\d\d)(\.00?)?$/, '$1-$2')),
  toCell: (value) => value.replace('-', ''),
};

/** A signed quantity, held as a string in its shortest spelling. */
export function quantity(
  label: string,
  format: string,
  wholeDigits: number,
  places: number,
): FieldOf<string> {
  const field =
    places > 0
      ? decimal(label, wholeDigits, places, true)
      : patterned(
          label,
          format,
          new RegExp(`^-?\\d{1,${wholeDigits}}(\\.00?)?$`),
          `Give a whole number of at most ${wholeDigits} digits, without thousands separators.`,
        );
  const shortest = z.string().overwrite((value) => new Decimal(value).toFixed());
  return {
    ...field,
    format,
    schema: field.schema.pipe(shortest),
    fromCell: (cell, mark) => numberFromCell(cell, places, mark),
  };
}
