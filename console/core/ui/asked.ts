import type { Field as Declared } from '../../../schemas/core/layouts/field.ts';

/** A field as the schemas declare it, with what a person needs besides. */
export interface Asked extends Declared {
  /** Its key in words, unless given. */
  ask?: string;
  hint?: string;
  /** Seldom needed, so it is folded away until it has a value. */
  rare?: boolean;
  /** Seldom changed, so it is folded away even with a value. */
  folded?: boolean;
  /** The schema lets it be left out, but not from this form. */
  needed?: boolean;
  value?: string | number | boolean | null | undefined;
}

/** By their paths in the request. */
export type AskedFields = Record<string, Asked>;

/** How to ask for some fields, by their keys. */
export type Wording = Record<string, Partial<Asked>>;

/** The fields of an object that the request holds at a path. */
export function within(path: string, fields: AskedFields): AskedFields {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [`${path}.${key}`, field]));
}

/** The same fields, starting from what is recorded. */
export function filled(fields: AskedFields, record: object | null | undefined): AskedFields {
  const values = new Map(Object.entries(record ?? {}));
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { ...field, value: values.get(key) }]),
  );
}

export function without(fields: AskedFields, keys: string[]): AskedFields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}

/** The same fields, with the wording given for any of their keys. */
export function worded(fields: AskedFields, wording: Wording): AskedFields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { ...field, ...wording[key] }]),
  );
}

/** Wording that folds some fields away. */
export const rarely = (...keys: string[]): Wording =>
  Object.fromEntries(keys.map((key) => [key, { rare: true }]));

/** Wording for fields that a form must have. */
export const needing = (...keys: string[]): Wording =>
  Object.fromEntries(keys.map((key) => [key, { needed: true }]));

/** Some of the fields, in the order of their wording. */
export function only(fields: AskedFields, wording: Wording): AskedFields {
  return Object.fromEntries(
    Object.entries(wording).flatMap(([key, words]) =>
      fields[key] ? [[key, { ...fields[key], ...words }]] : [],
    ),
  );
}

/** The fields that matter, in the order of their wording, and then the rest folded away. */
export function leading(fields: AskedFields, wording: Wording): AskedFields {
  const rest = Object.keys(fields).filter((key) => !(key in wording));
  return only(fields, { ...wording, ...Object.fromEntries(rest.map((key) => [key, { folded: true }])) });
}
