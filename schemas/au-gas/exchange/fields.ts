import type { FieldOf } from '../../core/layouts/field.ts';
import { code, oneOf, patterned, word } from '../../core/layouts/fields.ts';
import { digitsFromCell, numberFromCell } from '../../core/layouts/number-cells.ts';
import { READ_TYPES } from '../registry/codes.ts';
import { checksum, METER_STATUSES, mirn } from '../registry/fields.ts';
import type { Region } from '../registry/regions.ts';

/**
 * The dialect's Numeric(p,s): p - s whole digits and up to s decimals (CSV 2.8). It is held as a string.
 * A cell loses the padding and the spelling that a spreadsheet gave it.
 */
export function numeric(label: string, precision: number, scale = 0, signed = false): FieldOf<string> {
  const length = precision - scale;
  const pattern = new RegExp(
    `^${signed ? '-?' : ''}(0|[1-9]\\d{0,${length - 1}})${scale > 0 ? `(\\.\\d{1,${scale}})?` : ''}$`,
  );
  const size = `at most ${length} whole digits and ${scale} decimal places`;
  const error = `Give a number of ${size}, with no ${signed ? 'plus' : 'sign'}, dollar sign or thousands separators.`;
  const spareZeros = new RegExp(`(?<=\\.\\d{${scale}})0+$`);
  return {
    ...patterned(label, `Numeric(${precision},${scale})`, pattern, error),
    fromCell(cell, mark) {
      const number = numberFromCell(cell, scale, mark);
      return typeof number === 'string' ? unpadded(number).replace(spareZeros, '') : number;
    },
  };
}

const unpadded = (number: string): string => number.replace(/^(-?)0+(?=\d)/, '$1');

/** A Numeric(p,0) that is an identifier or a meter's index, and no quantity. */
export function numericDigits(label: string, precision: number): FieldOf<string> {
  return {
    ...numeric(label, precision),
    fromCell(cell) {
      const digits = digitsFromCell(cell);
      return typeof digits === 'string' ? unpadded(digits) : digits;
    },
  };
}

export const money = (label: string): FieldOf<string> => numeric(label, 11, 2, true);

/** A code of two digits, whose leading zero a spreadsheet drops. */
export function twoDigits(field: FieldOf<string>): FieldOf<string> {
  return { ...field, fromCell: (cell) => digitsFromCell(cell.replace(/^(\d)(\.00?)?$/, '0$1')) };
}

export const readingDay = (label: string): FieldOf<string> => twoDigits(code(label, 2));

/** South Australia's own layouts name the point differently. */
export const SA_MIRN = { mirn: mirn('MIRN'), checksum: checksum('MIRN_CHECKSUM') };

export function meterStatusIn(region: Region, label: string): FieldOf<string> {
  return word(label, region === 'wa' ? METER_STATUSES : METER_STATUSES.slice(0, 4));
}

const { D: _, ...UNDEEMED } = READ_TYPES;
const OWN_READ = { C: 'Customer’s own read' };
const READ_TYPES_IN: Record<Region, Record<string, string>> = {
  wa: READ_TYPES,
  sa: { ...READ_TYPES, ...OWN_READ },
  vic: { ...UNDEEMED, ...OWN_READ },
};

export const readTypeIn = (region: Region): FieldOf<string> => oneOf('Type_of_Read', READ_TYPES_IN[region]);
export const intervalReadType = (label: string): FieldOf<string> => oneOf(label, UNDEEMED);
