import { z } from 'zod';
import { timeFromCell } from '../../core/layouts/date-cells.ts';
import { type FieldOf, optional, tidy } from '../../core/layouts/field.ts';
import { date, patterned, text } from '../../core/layouts/fields.ts';
import { quantity } from './fields.ts';

// Each field is held as CSV spells it, so a list is one string. It reads JSON's spelling too.

function respelt<T>(field: FieldOf<T>, respell: (value: unknown) => unknown): FieldOf<T> {
  return { ...field, schema: z.preprocess(respell, field.schema) };
}

const isWords = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string' && /^\S+$/.test(each));

function spaced(value: unknown): unknown {
  if (typeof value === 'string') return value.trim().replace(/\s+/g, ' ');
  return isWords(value) ? value.join(' ') : value;
}

/** Kept as written, though it matches in any letter case. */
function matching(label: string, length: number, pattern: RegExp, error: string): FieldOf<string> {
  const schema = z.preprocess(tidy, z.string({ error }).max(length, { error }).regex(pattern, { error }));
  return { label, format: `Char ${length}`, schema };
}

export const recordId = (label: string) =>
  matching(label, 20, /^\w+$/, 'Give 1 to 20 letters, digits or underscores.');

export function recordIds(label: string, length: number) {
  const error = `Give identifiers, in at most ${length} characters: a list in JSON, with spaces between in CSV.`;
  return optional(respelt(matching(label, length, /^[\w ]+$/, error), spaced));
}

/** JSON has it as a list of one. */
export const listOfOne = (label: string, length: number) =>
  respelt(text(label, length), (value) => (Array.isArray(value) && value.length === 1 ? value[0] : value));

const poaError = 'Give register content codes with their hours of 0 to 24, as in UN-24 CN-16.';
const hyphenated = (pair: unknown): unknown => (isWords(pair) && pair.length === 2 ? pair.join('-') : pair);

export const registerContents = optional(
  respelt(
    matching(
      'Register Content Code and Period of Availability',
      50,
      /^([a-z\d]+-(1?\d|2[0-4])( |$))+$/i,
      poaError,
    ),
    (value) => spaced(Array.isArray(value) ? value.map(hyphenated) : value),
  ),
);

function names(label: string, alone: string, combined: string) {
  const some = `(${combined.replaceAll(' ', '|')})`;
  const pattern = new RegExp(`^(?=.{1,50}$)(${alone.replaceAll(' ', '|')}|${some}( ${some})*)$`);
  const error = `Give one of ${alone}, or any of ${combined} with spaces between.`;
  return optional(respelt(patterned(label, 'Char 50', pattern, error), spaced));
}

export const dayType = names(
  'Day Type',
  'ANY BD NBD WD WE LBD LNBD SBD SPNBD',
  'MON TUE WED THU FRI SAT SUN',
);
export const months = names('Month', 'ANY', 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC');

/** The draft writes 24:00, 24.00 and 24:00:00. */
export function timeOfDay(label: string) {
  const field = patterned(
    label,
    'HH:MM',
    /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/,
    'Give HH:MM, from 00:00 to 24:00.',
  );
  const toMinutes = (value: string): string =>
    timeFromCell(value.trim().replace(/^(\d\d?)\.(\d\d)$/, '$1:$2')).replace(/^(\d\d:\d\d):00$/, '$1');
  return optional(respelt(field, (value) => (typeof value === 'string' ? toMinutes(value) : value)));
}

export function isoDate(label: string) {
  const { toCell: _, ...field } = date(label);
  return optional({ ...field, format: 'YYYY-MM-DD' });
}

const LOOSE_INSTANT = /^([\d-]{10})[T ]([\d:.]{8,18}[+-]\d\d)(?::?(\d\d))?$/;

/** The draft's offset is a bare +12, which few parsers take. */
export function instant(label: string) {
  const schema = z.iso.datetime({ offset: true, error: 'Give it as in 2026-05-22T12:23:45+12:00.' });
  return optional(
    respelt({ label, format: 'ISO 8601', schema }, (value) =>
      typeof value === 'string'
        ? value.trim().replace(LOOSE_INSTANT, (_, day, time, minutes = '00') => `${day}T${time}:${minutes}`)
        : value,
    ),
  );
}

const numerical = quantity('Numerical Value', 'Num 20.8', 12, 8);

/** Read as a number, a code such as ANZSIC 000000 would lose its zeros. */
export const numericalValue = optional({
  ...numerical,
  schema: z
    .unknown()
    .refine((value) => typeof value !== 'string' || !/^-?0\d/.test(value), {
      error: 'Give a number without leading zeros. A code belongs in the text value.',
    })
    .pipe(numerical.schema),
});

export const uuid = (label: string) =>
  matching(label, 36, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'Give a UUID of 36 characters.');
