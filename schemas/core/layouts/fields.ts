import { z } from 'zod';
import { IsoDate, Month } from '../time.ts';
import { dateFromCell, dateToCell, monthFromCell, timeFromCell } from './date-cells.ts';
import { type FieldOf, optional, tidy } from './field.ts';
import { digitsFromCell, numberFromCell } from './number-cells.ts';

function asText(value: unknown): unknown {
  return typeof value === 'number' ? String(value) : tidy(value);
}

function asCode(value: unknown): unknown {
  const found = asText(value);
  return typeof found === 'string' ? found.toUpperCase().replaceAll('\u00a0', ' ') : found;
}

/** Some exports write 6 as 6.0. Three zeros are left to be refused, since 6.000 may mean thousands. */
function withoutPoint(text: string): string {
  return text.replace(/^(-?\d+)\.00?$/, '$1');
}

function line(length: number): z.ZodString {
  const error = `Give 1 to ${length} characters on one line.`;
  return z
    .string({ error })
    .max(length, { error })
    .refine((value) => !/[\p{Cc}\p{Cs}]/u.test(value), { error });
}

/** Free text, kept as written. */
export function text(label: string, length: number): FieldOf<string> {
  return { label, format: `Char ${length}`, schema: z.preprocess(asText, line(length)) };
}

export const optionalText = (label: string, length: number) => optional(text(label, length));

/** An identifier or a code from reference data, read in any letter case. */
export function code(label: string, length: number): FieldOf<string> {
  const schema = line(length).refine((value) => !/^\d(\.\d+)?E\+\d+$/.test(value), {
    error: 'Give it in full. Spreadsheets round long numbers unless the column is text.',
  });
  return { label, format: `Char ${length}`, schema: z.preprocess(asCode, schema) };
}

/** A code of a set form, read in any letter case. */
export function patterned(label: string, format: string, pattern: RegExp, error: string): FieldOf<string> {
  return {
    label,
    format,
    schema: z.preprocess(asCode, z.string({ error }).regex(pattern, { error })),
    fromCell(cell) {
      if (pattern.test(cell.toUpperCase())) return cell;
      const read = digitsFromCell(cell);
      return typeof read === 'string' && !pattern.test(read) ? cell : read;
    },
  };
}

/** A code from a fixed list, read in any letter case. */
export function oneOf<C extends string | number>(label: string, codes: Record<C, string>): FieldOf<`${C}`> {
  const values = Object.keys(codes) as `${C}`[];
  const schema = z.enum(values, { error: `Use one of ${values.join(', ')}.` });
  const length = Math.max(...values.map((value) => value.length));
  return {
    label,
    format: `Char ${length}`,
    codes,
    schema: z.preprocess(asCode, schema),
    fromCell: withoutPoint,
  };
}

/** A word from a fixed list, read in any letter case or by an alias, and kept as it is listed. */
export function word<const W extends string>(
  label: string,
  words: readonly W[],
  aliases: Record<string, W> = {},
): FieldOf<W> {
  const spellings = new Map(
    [...words.map((each) => [each, each]), ...Object.entries(aliases)].map(([spelling, meant]) => [
      asCode(spelling),
      meant,
    ]),
  );
  const schema = z.enum(words, { error: `Use one of ${words.join(', ')}.` });
  return {
    label,
    format: `Char ${Math.max(...words.map((each) => each.length))}`,
    codes: Object.fromEntries(words.map((each) => [each, ''])),
    schema: z.preprocess((value) => spellings.get(asCode(value)) ?? tidy(value), schema),
  };
}

/** An identifier or a reading: a string of digits in which leading zeros matter. */
export function digits(label: string, length: number): FieldOf<string> {
  const pattern = new RegExp(`^\\d{1,${length}}$`);
  return patterned(label, `Num ${length}`, pattern, `Give 1 to ${length} digits.`);
}

/** A whole quantity that is held as a string. */
export function wholeQuantity(label: string, length: number): FieldOf<string> {
  return { ...digits(label, length), fromCell: (cell, mark) => numberFromCell(cell, 0, mark) };
}

/** A count or a factor: a whole number of at most `length` digits. */
export function whole(label: string, length: number, min = 0, max = 10 ** length - 1): FieldOf<number> {
  const error = `Give a whole number from ${min} to ${max}.`;
  const asNumber = (value: unknown): unknown => {
    const found = tidy(value);
    return typeof found === 'string' && /^-?\d+$/.test(withoutPoint(found)) ? Number(found) : found;
  };
  const schema = z.int({ error }).min(min, { error }).max(max, { error });
  return {
    label,
    format: `Num ${length}`,
    schema: z.preprocess(asNumber, schema),
    fromCell: (cell, mark) => numberFromCell(cell, 0, mark),
  };
}

/** A quantity, held as a string so that it is never a binary float. */
export function decimal(label: string, wholeDigits: number, places: number, signed = false): FieldOf<string> {
  const pattern = new RegExp(`^${signed ? '-?' : ''}\\d{1,${wholeDigits}}(\\.\\d{1,${places}}0*)?$`);
  const size = `of at most ${wholeDigits} digits and ${places} decimal places`;
  const error = `Give a number ${size}, with a decimal point and no ${signed ? '' : 'sign or '}thousands separators.`;
  return {
    ...patterned(label, `Decimal ${wholeDigits}.${places}`, pattern, error),
    fromCell: (cell, mark) => numberFromCell(cell, places, mark),
  };
}

export function date(label: string): FieldOf<IsoDate> {
  const schema = z.preprocess(tidy, IsoDate);
  return { label, format: 'DD/MM/YYYY', schema, fromCell: dateFromCell, toCell: dateToCell };
}

export function month(label: string): FieldOf<Month> {
  const schema = z.preprocess(tidy, Month);
  return { label, format: 'MM/YYYY', schema, fromCell: monthFromCell, toCell: dateToCell };
}

export function time(label: string): FieldOf<string> {
  const schema = z.iso.time({ precision: 0, error: 'Give a time of day as HH:MM:SS.' });
  return { label, format: 'HH:MM:SS', schema, fromCell: timeFromCell };
}

export function yesNo(label: string): FieldOf<'Y' | 'N'> {
  return oneOf(label, { Y: 'Yes', N: 'No' });
}
