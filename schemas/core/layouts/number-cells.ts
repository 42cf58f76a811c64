/** The decimal mark of a file's numbers. Only a file of semicolons has any but `point`. */
export type DecimalMark = 'point' | 'comma' | 'both';

/** Stands for a cell that has more than one meaning. No schema takes it, and `validate` gives its cause. */
export class UnclearCell {
  constructor(
    readonly text: string,
    readonly cause: string,
    readonly remedy: string,
  ) {}
}

const PLAIN = /^-?\d+(\.\d+)?$/;
/** Either mark may be a decimal mark here, or may separate thousands: 1,236 and 1.236. */
const THREE_AFTER = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
const EXPONENT = /^(-?)(\d+)(?:[.,](\d+))?e([+-]?\d{1,2})$/i;
const spelling = (mark: string, separator: string): RegExp =>
  new RegExp(
    `^(?<sign>-?)(?<units>\\d*|[1-9]\\d{0,2}(?<gap>[${separator} \u00a0\u202f'’])\\d{3}(?:\\k<gap>\\d{3})*)(?:[${mark}](?<fraction>\\d+))?$`,
  );
const WITH_POINT = spelling('.', ',');
const WITH_COMMA = spelling(',', '.');

/** The decimal mark of a file of semicolons, which is what a spreadsheet saves where the mark is a comma. */
export function decimalMarkOf(cells: string[]): DecimalMark {
  let [point, comma] = [false, false];
  for (const cell of cells) {
    const number = cell.replace(/e[+-]?\d+$/i, '');
    const [asPoint, asComma] = [WITH_POINT.exec(number)?.groups, WITH_COMMA.exec(number)?.groups];
    if (asPoint?.fraction) point = true;
    else if (asComma?.fraction) comma = true;
    else if (asPoint?.gap === ',') point = true;
  }
  return comma ? (point ? 'both' : 'comma') : 'point';
}

/**
 * A quantity of so many decimal places, from any spelling that has one meaning to digits and a point.
 * Digits are only moved, never rounded. Text that is no number is passed on, for the schema to refuse.
 */
export function numberFromCell(
  cell: string,
  places: number,
  mark: DecimalMark = 'point',
): string | UnclearCell {
  const text = cell.replace(/^\u2212/, '-');
  const doubtful = THREE_AFTER.exec(text)?.[1];
  if (doubtful) return threeAfter(text, doubtful, places, mark);
  const plain = PLAIN.test(text) ? text : (fromExponent(text, places) ?? fromGroups(text) ?? cell);
  return places === 0 && typeof plain === 'string' ? plain.replace(/^(-?\d+)\.0+$/, '$1') : plain;
}

function threeAfter(text: string, found: string, places: number, mark: DecimalMark): string | UnclearCell {
  const [asDecimal, asThousands] = [text.replace(found, '.'), text.replace(found, '')];
  if (found === '.' && mark === 'point' && places > 0) return asDecimal;
  if (found === ',' && mark === 'point' && places === 0) return asThousands;
  if (found === ',' && mark === 'comma' && places >= 3) return asDecimal;
  const cause = `the ${found === ',' ? 'comma' : 'point'} could be a decimal mark or a thousands separator`;
  if (mark === 'both') {
    const remedy =
      'Use one decimal mark throughout, and no thousands separators: the file has both points and commas.';
    return new UnclearCell(text, cause, remedy);
  }
  return new UnclearCell(
    text,
    cause,
    'Give it without thousands separators, and with a point for any decimals.',
  );
}

function fromGroups(text: string): string | undefined {
  const { sign, units, fraction } = (WITH_POINT.exec(text) ?? WITH_COMMA.exec(text))?.groups ?? {};
  if (!units && !fraction) return undefined;
  return join(sign, units?.replace(/\D/g, ''), fraction);
}

function fromExponent(text: string, places: number): string | UnclearCell | undefined {
  const [, sign, units, fraction = '', exponent] = EXPONENT.exec(text) ?? [];
  if (!units) return undefined;
  const digits = units + fraction;
  const placesGiven = fraction.length - Number(exponent);
  // The digits of 1.23457E+07 stop short of the units.
  if (placesGiven < 0 && /[1-9]/.test(digits)) {
    const remedy =
      'Give every digit. In a spreadsheet, format the column as a number and save the file again.';
    return new UnclearCell(text, 'the exponent form may have lost digits', remedy);
  }
  const padded = digits.padStart(placesGiven + 1, '0');
  const point = padded.length - Math.max(placesGiven, 0);
  const decimals = padded.slice(point).replace(new RegExp(`(?<=^\\d{${places},})0+$`), '');
  return join(sign, padded.slice(0, point).replace(/^0+/, ''), decimals);
}

function join(sign = '', units = '', fraction = ''): string {
  return `${sign}${units || '0'}${fraction && `.${fraction}`}`;
}

/** An identifier or a meter reading, whose every digit matters. Only a spreadsheet's `.0` is dropped. */
export function digitsFromCell(cell: string): string | UnclearCell {
  if (/^\d*$/.test(cell)) return cell;
  const isExponent = EXPONENT.test(cell);
  const isGrouped = THREE_AFTER.test(cell) || (WITH_POINT.exec(cell) ?? WITH_COMMA.exec(cell))?.groups?.gap;
  if (!isExponent && !isGrouped) return cell.replace(/^(\d+)[.,]00?$/, '$1');
  const cause = `the ${isExponent ? 'exponent form' : 'separators'} may hide lost digits or leading zeros`;
  return new UnclearCell(
    cell,
    cause,
    'Give an identifier or a reading in full, as digits alone. In a spreadsheet, format the column as text.',
  );
}
