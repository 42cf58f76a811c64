import { z } from 'zod';
import type { DecimalMark, UnclearCell } from './number-cells.ts';

/** One field of a record, as JSON, files and the docs all know it. */
export interface Field<S extends z.ZodType = z.ZodType> {
  /** Its name in the specification. */
  label: string;
  /** Its format in the specification's notation, such as `Char 4`. */
  format: string;
  schema: S;
  /** The values it may take and their meanings, where they are a fixed list. */
  codes?: Readonly<Record<string, string>>;
  /** From a file's spelling to JSON's. Text it cannot read is passed on, for the schema to refuse. */
  fromCell?: (cell: string, mark?: DecimalMark) => string | UnclearCell;
  /** From JSON's spelling to a file's. */
  toCell?: (value: string) => string;
  /** In XML: the fields of an element that repeats. */
  items?: Record<string, Field>;
  /** In XML: its element may repeat. The first is read, or all of them as a list. */
  repeats?: 'first' | 'all';
  /** In XML: it is written even when it has no value. */
  nillable?: boolean;
}

export type FieldOf<T> = Field<z.ZodType<T>>;

/** Trims text and treats blanks and nulls as absent, so that JSON and files agree. */
export function tidy(value: unknown): unknown {
  return (typeof value === 'string' ? value.trim() || undefined : value) ?? undefined;
}

export function optional<T>(field: FieldOf<T>): Field<z.ZodOptional<z.ZodType<T | undefined>>> {
  return { ...field, schema: z.preprocess(tidy, field.schema.optional()).optional() };
}

export function isOptional(field: Field): boolean {
  return field.schema instanceof z.ZodOptional;
}
