import { z } from 'zod';
import { dateFromCell } from '../../core/layouts/date-cells.ts';
import { type FieldOf, tidy } from '../../core/layouts/field.ts';
import { patterned, whole, word } from '../../core/layouts/fields.ts';
import { IsoDate } from '../../core/time.ts';

export const mirn = (label: string): FieldOf<string> =>
  patterned(
    label,
    'Char 10',
    /^[0-9A-Z]{10}$/,
    'Give the MIRN’s ten characters, without its checksum. Spreadsheets round long numbers unless the column is text.',
  );

export const Mirn = mirn('MIRN').schema;

export const checksum = (label: string): FieldOf<number> => whole(label, 1);

export const gboId = (label: string): FieldOf<string> =>
  patterned(
    label,
    'Char 10',
    /^[\w-]{1,10}$/,
    'Give a GBO id of up to ten letters, digits, dashes or underscores.',
  );

/** A request's or an objection's id. It is a number on the wire, and a string in JSON. */
export const reference = (label: string): FieldOf<string> =>
  patterned(label, 'Num 10', /^[1-9]\d{0,9}$/, 'Give the number as Linepack gave it.');

/** A date that only programs write. An offset after it, which XML allows, is dropped. */
export function wireDate(label: string): FieldOf<IsoDate> {
  const plain = (value: unknown): unknown =>
    typeof value === 'string'
      ? tidy(value.replace(/(?<=^\s*[\d-]{10})(Z|[+-]\d\d:\d\d)\s*$/, ''))
      : tidy(value);
  const error = 'Give a real date as YYYY-MM-DD, in the years 1901 to 2199.';
  const schema = z.iso
    .date({ error, abort: true })
    .refine((date) => IsoDate.safeParse(date).success, { error });
  return { label, format: 'YYYY-MM-DD', schema: z.preprocess(plain, schema) };
}

/** A date in a file that people may have saved from a spreadsheet. */
export const fileDate = (label: string): FieldOf<IsoDate> => ({ ...wireDate(label), fromCell: dateFromCell });

/** A date and time with its offset, kept as written. */
export function timestamp(label: string): FieldOf<string> {
  const error = 'Give a time with its offset, such as 2027-03-01T09:00:00+10:00.';
  return { label, format: 'Timestamp', schema: z.preprocess(tidy, z.iso.datetime({ offset: true, error })) };
}

export function flag(label: string): FieldOf<boolean> {
  const spelt = (value: unknown): unknown => {
    const found = tidy(value);
    return typeof found === 'string'
      ? ({ true: true, 1: true, false: false, 0: false }[found.toLowerCase()] ?? found)
      : found;
  };
  return {
    label,
    format: 'true or false',
    schema: z.preprocess(spelt, z.boolean({ error: 'Give true or false.' })),
  };
}

export const MIRN_STATUSES = ['Commissioned', 'Decommissioned', 'Deregistered'] as const;
export type MirnStatus = (typeof MIRN_STATUSES)[number];
export const mirnStatus = (label: string): FieldOf<MirnStatus> => word(label, MIRN_STATUSES);

export const METER_TYPES = ['Basic', 'Interval'] as const;
export type MeterType = (typeof METER_TYPES)[number];
export const meterType = (label: string): FieldOf<MeterType> =>
  word(label, METER_TYPES, { B: 'Basic', I: 'Interval' });

/** The last two are Western Australia's alone. */
export const METER_STATUSES = [
  'Turned on',
  'Turned off',
  'Plugged',
  'No meter',
  'No Reg',
  'Trailer AC',
] as const;
export type MeterStatus = (typeof METER_STATUSES)[number];
export const meterStatus = (label: string): FieldOf<MeterStatus> => word(label, METER_STATUSES);

/** Network operator, licence area, two characters of sub-network, then the heating value zone (WA appendix 1). */
export const gasZone = (label: string): FieldOf<string> =>
  patterned(
    label,
    'Char 5',
    /^\d\d[0-9A-Z]{3}$/,
    'Give the five characters of a gas zone code, such as 11061.',
  );
