import { z } from 'zod';
import { type Checked, fault, quote } from '../faults.ts';
import { GENERAL_FAULTS } from '../general-faults.ts';
import { validate } from '../validate.ts';
import type { Field } from './field.ts';
import type { DecimalMark } from './number-cells.ts';

export type Fields = Record<string, Field>;
export type SchemaOf<F extends Fields> = z.ZodObject<{ [K in keyof F]: F[K]['schema'] }, z.core.$strict>;
export type RecordOf<F extends Fields> = z.output<SchemaOf<F>>;

/** A row of a file: its record type, then its fields in the order declared. */
export interface Layout<F extends Fields = Fields> {
  recordType: string;
  fields: F;
  /** The same record as JSON. */
  schema: SchemaOf<F>;
}

export function objectOf<F extends Fields>(fields: F): SchemaOf<F> {
  const shape = Object.entries(fields).map(([key, field]) => [key, field.schema.describe(field.label)]);
  const error = `Give an object with the fields ${Object.keys(fields).join(', ')}.`;
  return z.strictObject(Object.fromEntries(shape), { error }) as SchemaOf<F>;
}

export function layout<F extends Fields>(recordType: string, fields: F): Layout<F> {
  return { recordType, fields, schema: objectOf(fields) };
}

/** A CSV file whose first row names its columns. Each field's label is its column's heading. */
export interface Table<F extends Fields = Fields> {
  /** As it stands in a file's name, or as the element that holds it. */
  name: string;
  fields: F;
  /** One row as JSON. */
  schema: SchemaOf<F>;
}

export function table<F extends Fields>(name: string, fields: F): Table<F> {
  return { name, fields, schema: objectOf(fields) };
}

/** Reads a row's cells, the record type first. Optional fields at the end may be left off. */
export function readRecord<F extends Fields>(
  from: Layout<F>,
  cells: string[],
  mark?: DecimalMark,
): Checked<RecordOf<F>> {
  const fields = Object.entries(from.fields);
  const extra = cells.slice(fields.length + 1).find(Boolean);
  if (extra) {
    const detail = `${quote(extra)} follows the last of its ${fields.length + 1}`;
    return { ok: false, faults: [fault(GENERAL_FAULTS.extraFields, null, detail)] };
  }
  const values = fields.flatMap(([key, field], index) => {
    const cell = cells[index + 1];
    return cell ? [[key, field.fromCell?.(cell, mark) ?? cell]] : [];
  });
  return validate(from.schema, Object.fromEntries(values));
}

export function writeRecord<F extends Fields>(to: Layout<F>, record: Partial<RecordOf<F>>): string[] {
  const cells = Object.entries(to.fields).map(([key, field]) => {
    const value = String((record as Record<string, unknown>)[key] ?? '');
    return value && field.toCell ? field.toCell(value) : value;
  });
  return [to.recordType, ...cells];
}
