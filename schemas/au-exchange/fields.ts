import { READ_TYPES } from '../au-registry/codes.ts';
import { checksum, METER_STATUSES, mirn } from '../au-registry/fields.ts';
import type { Region } from '../au-registry/regions.ts';
import type { FieldOf } from '../layouts/field.ts';
import { code, oneOf, patterned, word } from '../layouts/fields.ts';

/**
 * The dialect's Numeric(p,s): p - s whole digits and up to s decimals (CSV 2.8). It is held as a string.
 * A cell loses the padding and the decimal comma that a spreadsheet gave it.
 */
export function numeric(label: string, precision: number, scale = 0, signed = false): FieldOf<string> {
  const length = precision - scale;
  const pattern = new RegExp(
    `^${signed ? '-?' : ''}(0|[1-9]\\d{0,${length - 1}})${scale > 0 ? `(\\.\\d{1,${scale}})?` : ''}$`,
  );
  const size = `at most ${length} whole digits and ${scale} decimal places`;
  const error = `Give a number of ${size}, with no ${signed ? 'plus' : 'sign'}, dollar sign or thousands separators.`;
  // Three digits after a comma or a point could be thousands, so they are left to be refused.
  const spareZeros = scale > 0 ? new RegExp(`(?<=\\.\\d{${scale}})0+$`) : /\.00?$/;
  return {
    ...patterned(label, `Numeric(${precision},${scale})`, pattern, error),
    fromCell: (cell) =>
      cell
        .replace(/^(-?\d+),(\d{1,2})$/, '$1.$2')
        .replace(/^(-?)0+(?=\d)/, '$1')
        .replace(spareZeros, ''),
  };
}

export const money = (label: string): FieldOf<string> => numeric(label, 11, 2, true);

/** A code of two digits, whose leading zero a spreadsheet drops. */
export function twoDigits(field: FieldOf<string>): FieldOf<string> {
  return { ...field, fromCell: (cell) => cell.replace(/\.00?$/, '').replace(/^\d$/, '0$&') };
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
