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
  value?: string | number | boolean | null | undefined;
}

const FLAG_FORMAT = 'true or false';
const FLAG: Asked['codes'] = { true: 'Yes', false: 'No' };
const DATE_FORMATS = ['YYYY-MM-DD', 'DD/MM/YYYY'];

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

export function DeclaredFields({ fields }: { fields: AskedFields }): ReactNode {
  const rare = Object.entries(fields).filter(([, field]) => field.rare && !field.value);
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

/** A choice for a code list, a date picker for a date, and otherwise text. */
function inputFor([name, field]: [string, Asked]): ReactNode {
  const { ask = inWords(name.split('.').at(-1) ?? name), hint, value, format } = field;
  const codes = format === FLAG_FORMAT ? FLAG : field.codes;
  const choices = codes && optionsOf(Object.keys(codes), (code) => codes[code] || code);
  return (
    <Field
      key={name}
      name={name}
      label={isOptional(field) ? `${ask} (optional)` : ask}
      hint={hint}
      value={value?.toString()}
      type={DATE_FORMATS.includes(format) ? 'date' : 'text'}
      options={choices && isOptional(field) ? { '': '', ...choices } : choices}
    />
  );
}
