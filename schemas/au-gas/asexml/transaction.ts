import { z } from 'zod';
import { type Field, type FieldOf, tidy } from '../../core/layouts/field.ts';
import { type Fields, objectOf, type RecordOf, type SchemaOf } from '../../core/layouts/layout.ts';

export const GROUPS = ['CATS', 'SORD', 'MDMT', 'NMID', 'SITE', 'NETB', 'CUST'] as const;
export type Group = (typeof GROUPS)[number];

/**
 * One kind of aseXML transaction, declared once for reading, writing, JSON and the docs. Each field's
 * label is its path, and elements are written in the order of the fields:
 *
 * - `A/B` is an element's text, `A/@b` an attribute, and `.` the text of a repeated element itself;
 * - `A[Role=NO]/B` is B within the A whose Role is NO.
 */
export interface Transaction<F extends Fields = Fields> {
  element: string;
  group: Group;
  fields: F;
  /** Written on every element of a name, the transaction's own included. */
  attributes: Record<string, Record<string, string>>;
  /** The same transaction as JSON. */
  schema: SchemaOf<F>;
}

export function transaction<F extends Fields>(
  { element, version, group }: { element: string; version: string; group: Group },
  fields: F,
  attributes: Transaction['attributes'] = {},
): Transaction<F> {
  return {
    element,
    group,
    fields,
    attributes: { [element]: { version }, ...attributes },
    schema: objectOf(fields),
  };
}

/** The attributes of an element that is given a gas type. */
export function gasType(name: string, version = 'r13'): Record<string, string> {
  return { 'xsi:type': `ase:${name}`, version };
}

/** An element that may appear many times, each holding the same fields. */
export function repeated<F extends Fields>(
  path: string,
  items: F,
  { least = 0, most }: { least?: number; most: number },
): Field<z.ZodType<RecordOf<F>[]>> {
  const list = z.array(objectOf(items)).min(least).max(most);
  return { label: path, format: `Up to ${most}`, items, schema: least > 0 ? list : list.default([]) };
}

/** An element that is written even when it has no value, marked `xsi:nil`. */
export function nillable<F extends Field>(field: F): F {
  return { ...field, nillable: true };
}

/** An element that may appear many times, each holding one value. In JSON a lone value needs no list. */
export function listOf(
  field: FieldOf<string>,
  most: number,
): Field<z.ZodOptional<z.ZodType<string[] | undefined>>> {
  const error = `Give up to ${most} entries.`;
  const list = z.array(field.schema, { error }).max(most, { error }).optional();
  const asList = (value: unknown): unknown => {
    const given = [value]
      .flat()
      .map(tidy)
      .filter((each) => each !== undefined);
    return given.length > 0 ? given : undefined;
  };
  return {
    ...field,
    format: `Up to ${most} of ${field.format}`,
    repeats: 'all',
    schema: z.preprocess(asList, list).optional(),
  };
}
