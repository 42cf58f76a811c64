import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { LIST_KEYS, ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { groupBy } from '../lists.ts';
import { inForce } from '../time/dates.ts';
import { keyOf, LIST_NAMES } from './merge.ts';

type ListName = keyof ReferenceData;
type Fields = Record<string, unknown>;

/** Linepack sets these, so an entry is whole without them. */
const OWN_FIELDS = ['changed', 'expired', 'calculated', 'entered'];

/** In these lists an entry with a new date takes the settings that it leaves out from the one before. */
const CARRIED_FORWARD: Partial<Record<ListName, (field: string) => boolean>> = {
  switchLimits: () => true,
  allocationSettings: () => true,
  allocationLimits: () => true,
  timers: (field) => field !== 'to',
  annualFactors: (field) => field === 'g1m',
};

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const schemaOf = (list: ListName): z.ZodObject => ReferenceData.shape[list].unwrap().element;

const only = (fields: Fields, keep: (name: string, value: unknown) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name, value]) => keep(name, value)));

/**
 * Makes whole entries of a load's corrections, by adding what they leave out from the stored entries.
 * Nothing is checked here: whatever is malformed is passed on as it is, for validation to name.
 */
export function completeEntries(current: ReferenceData, input: unknown): unknown {
  if (!isObject(input)) return input;
  const lists = LIST_NAMES.flatMap((list) => {
    const given = input[list];
    return Array.isArray(given) ? [[list, given.map(completerOf(current, list))]] : [];
  });
  return { ...input, ...Object.fromEntries(lists) };
}

/** The same, for the entries of one list. */
export function completerOf(current: ReferenceData, list: ListName): (given: unknown) => unknown {
  const { shape } = schemaOf(list);
  const undatedKey = (entry: object): string => keyOf(list, { ...entry, from: undefined });
  const series = groupBy<Fields & Period, string>(current[list], undatedKey);

  return (given) => {
    if (!isObject(given)) return given;
    const named = only(given, (_, value) => value !== undefined);
    const key = Object.fromEntries(
      LIST_KEYS[list].map((field) => [field, shape[field].safeParse(named[field] ?? undefined).data]),
    );
    const dated = series.get(undatedKey(key)) ?? [];
    const stored = dated.find((entry) => keyOf(list, entry) === keyOf(list, key));
    const before = key.from ? inForce(dated, key.from) : undefined;
    const whole = stored
      ? corrected(list, stored, named)
      : { ...only(before ?? {}, (field) => CARRIED_FORWARD[list]?.(field) ?? false), ...named };
    return only(whole, (field, value) => value !== null || !Object.hasOwn(shape, field));
  };
}

function corrected(list: ListName, stored: Fields, named: Fields): Fields {
  const dropped = [...outdatedBy(list, stored, named), ...(reopens(list, stored, named) ? ['to'] : [])];
  const whole = { ...only(stored, (field) => !dropped.includes(field)), ...named };
  if (list !== 'annualFactors' || !whole.calculated) return whole;
  // Determining the factors again must not undo a correction.
  const differs = Number(whole.aufg) !== Number(stored.aufg) || Boolean(whole.g1m) !== stored.g1m;
  return differs ? { entered: true, ...whole } : whole;
}

/** Whether an entry is given again in full and unchanged, but for its end date. */
function reopens(list: ListName, stored: Fields, named: Fields): boolean {
  if (!stored.to || 'to' in named) return false;
  // A factor alone is the usual correction, and sending it twice must not take away its gas year's end.
  if (list === 'annualFactors' && !('g1m' in named)) return false;
  const content = (entry: Fields): Fields =>
    only(entry, (field, value) => value !== undefined && field !== 'to' && !OWN_FIELDS.includes(field));
  const { data } = schemaOf(list).safeParse(named);
  return data !== undefined && isDeepStrictEqual(content(data), content(stored));
}

/** The fields that only made sense with a contract's old level, or a gate's old type. */
function outdatedBy(list: ListName, stored: Fields, named: Fields): string[] {
  const changes = (field: string): boolean =>
    field in named && schemaOf(list).shape[field].safeParse(named[field]).data !== stored[field];
  if (list === 'contracts' && changes('level')) return ['gasGates', 'icps'];
  if (list !== 'gasGates' || !changes('type')) return [];
  if (stored.type === 'EN') return ['parent'];
  return stored.type === 'UN' || stored.type === 'OS' ? ['metering'] : [];
}
