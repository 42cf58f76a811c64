import { isDeepStrictEqual } from 'node:util';
import {
  entriesOf,
  type Fields,
  type ReferenceData,
  type ReferenceList,
  type ReferenceLists,
} from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { groupBy } from '../lists.ts';
import { inForce } from '../time/dates.ts';
import { keyOf } from './merge.ts';

/** Linepack sets these, so an entry is whole without them. */
const OWN_FIELDS = ['changed', 'expired', 'calculated', 'entered'];

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const only = (fields: Fields, keep: (name: string, value: unknown) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name, value]) => keep(name, value)));

export const without = (fields: Fields, names: string[]): Fields =>
  only(fields, (name) => !names.includes(name));

/**
 * Makes whole entries of a load's corrections, by adding what they leave out from the stored entries.
 * Nothing is checked here: whatever is malformed is passed on as it is, for validation to name.
 */
export function completeEntries(lists: ReferenceLists, current: ReferenceData, input: unknown): unknown {
  if (!isObject(input)) return input;
  const completed = Object.entries(lists).flatMap(([name, list]) => {
    const given = input[name];
    return Array.isArray(given) ? [[name, given.map(completerOf(list, entriesOf(current, name)))]] : [];
  });
  return { ...input, ...Object.fromEntries(completed) };
}

/** The same, for one list with the given entries stored. */
export function completerOf(list: ReferenceList, entries: (Fields & Period)[]): (given: unknown) => unknown {
  const { shape } = list.entry;
  const undatedKey = (entry: object): string => keyOf(list, { ...entry, from: undefined });
  const series = groupBy(entries, undatedKey);

  return (given) => {
    if (!isObject(given)) return given;
    const named = only(given, (_, value) => value !== undefined);
    const key = Object.fromEntries(
      list.key.map((field) => [field, shape[field].safeParse(named[field] ?? undefined).data]),
    );
    const dated = series.get(undatedKey(key)) ?? [];
    const stored = dated.find((entry) => keyOf(list, entry) === keyOf(list, key));
    const before = key.from ? inForce(dated, key.from) : undefined;
    const whole = stored
      ? corrected(list, stored, named)
      : { ...only(before ?? {}, (field) => list.carriesForward?.(field) ?? false), ...named };
    return only(whole, (field, value) => value !== null || !Object.hasOwn(shape, field));
  };
}

function corrected(list: ReferenceList, stored: Fields, named: Fields): Fields {
  const whole = { ...without(stored, reopens(list, stored, named) ? ['to'] : []), ...named };
  return list.corrected?.(whole, stored, named) ?? whole;
}

/** Whether an entry is given again in full and unchanged, but for its end date. */
function reopens({ entry: schema }: ReferenceList, stored: Fields, named: Fields): boolean {
  if (!stored.to || 'to' in named) return false;
  const content = (entry: Fields): Fields =>
    only(entry, (field, value) => value !== undefined && field !== 'to' && !OWN_FIELDS.includes(field));
  const { data } = schema.safeParse(named);
  return data !== undefined && isDeepStrictEqual(content(data), content(stored));
}
