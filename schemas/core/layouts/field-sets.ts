import type { z } from 'zod';
import { type Field, isOptional, optional } from './field.ts';
import type { Fields } from './layout.ts';

/** Some of a layout's fields, in the order named. */
export function pick<F extends Fields, K extends keyof F & string>(fields: F, ...keys: K[]): Pick<F, K> {
  return Object.fromEntries(keys.map((key) => [key, fields[key]])) as Pick<F, K>;
}

export function omit<F extends Fields, K extends keyof F & string>(fields: F, ...keys: K[]): Omit<F, K> {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key as K))) as Omit<F, K>;
}

type Optional<F extends Field> = ReturnType<typeof optional<z.output<F['schema']>>>;

export function allOptional<F extends Fields>(fields: F): { [K in keyof F]: Optional<F[K]> } {
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    isOptional(field) ? field : optional(field),
  ]);
  return Object.fromEntries(entries);
}

/** The same fields under other names. */
export function relabelled<F extends Fields>(fields: F, labelOf: (label: string) => string): F {
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    { ...field, label: labelOf(field.label) },
  ]);
  return Object.fromEntries(entries);
}

/** A run of columns that differ only by a number, counted from 1. */
export function numbered(key: string, count: number, fieldOf: (number: number) => Fields[string]): Fields {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [`${key}${at + 1}`, fieldOf(at + 1)]));
}
