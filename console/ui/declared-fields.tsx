import type { ReactNode } from 'react';
import { type Field as Declared, isOptional } from '../../schemas/layouts/field.ts';
import { inWords } from '../format.ts';
import { Field, optionsOf } from './form.tsx';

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

const FLAG_FORMAT = 'true or false';
const FLAG: Asked['codes'] = { true: 'Yes', false: 'No' };
const PICKERS: Record<string, { type: string; step?: number }> = {
  'YYYY-MM-DD': { type: 'date' },
  'DD/MM/YYYY': { type: 'date' },
  'DD/MM/YY': { type: 'date' },
  'HH:MM:SS': { type: 'time', step: 1 },
  HHMMSS: { type: 'time', step: 1 },
};

/** By their paths in the request. */
export type AskedFields = Record<string, Asked>;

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
export function worded(fields: AskedFields, wording: Record<string, Partial<Asked>>): AskedFields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { ...field, ...wording[key] }]),
  );
}

/** Wording that folds some fields away. */
export const rarely = (...keys: string[]): Record<string, Partial<Asked>> =>
  Object.fromEntries(keys.map((key) => [key, { rare: true }]));

/** Some of the fields, in the order of their wording. */
export function only(fields: AskedFields, wording: Record<string, Partial<Asked>>): AskedFields {
  return Object.fromEntries(
    Object.entries(wording).flatMap(([key, words]) =>
      fields[key] ? [[key, { ...fields[key], ...words }]] : [],
    ),
  );
}

/** The fields that matter, in the order of their wording, and then the rest folded away. */
export function leading(fields: AskedFields, wording: Record<string, Partial<Asked>>): AskedFields {
  const rest = Object.keys(fields).filter((key) => !(key in wording));
  return only(fields, { ...wording, ...Object.fromEntries(rest.map((key) => [key, { folded: true }])) });
}

/** Codes by their names, in alphabetical order, with none chosen. */
export function byName(names: [code: string, name: string][]): Record<string, string> {
  const sorted = names.toSorted(([, a], [, b]) => a.localeCompare(b));
  return { '': 'Choose…', ...Object.fromEntries(sorted.map(([code, name]) => [code, `${name} (${code})`])) };
}

export function DeclaredFields({ fields }: { fields: AskedFields }): ReactNode {
  const rare = Object.entries(fields).filter(([, field]) => field.folded || (field.rare && !field.value));
  const usual = Object.entries(
    without(
      fields,
      rare.map(([name]) => name),
    ),
  );
  return (
    <>
      <div className="fields">{usual.map(inputFor)}</div>
      {rare.length > 0 && (
        <details>
          <summary>More fields</summary>
          <div className="fields">{rare.map(inputFor)}</div>
        </details>
      )}
    </>
  );
}

/** A choice for a code list, a picker for a date or time, and otherwise text. */
function inputFor([name, field]: [string, Asked]): ReactNode {
  const { ask = inWords(name.split('.').at(-1) ?? name), hint, value, format } = field;
  const codes = format === FLAG_FORMAT ? FLAG : field.codes;
  const choices = codes && optionsOf(Object.keys(codes), (code) => codes[code] || code);
  const mayOmit = isOptional(field) && !field.needed;
  return (
    <Field
      key={name}
      name={name}
      label={mayOmit ? `${ask} (optional)` : ask}
      hint={hint}
      value={value?.toString()}
      {...PICKERS[format]}
      options={choices && isOptional(field) ? { '': '', ...choices } : choices}
    />
  );
}
