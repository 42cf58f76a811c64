import { type Checked, type Fault, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { staticEntryFaults } from '../../nz-gas/static/entry-checks.ts';
import { completeEntries } from './corrections.ts';
import { keyOf, LIST_NAMES, mergeReferenceData } from './merge.ts';

/** Which list the codes in a field come from, whatever entry holds the field. */
const REFERS_TO: Record<string, 'participants' | 'gasGates'> = {
  network: 'participants',
  tso: 'participants',
  retailer: 'participants',
  retailers: 'participants',
  recipient: 'participants',
  provider: 'participants',
  requester: 'participants',
  owner: 'participants',
  participant: 'participants',
  lastResort: 'participants',
  parent: 'gasGates',
  gasGate: 'gasGates',
  gasGates: 'gasGates',
  notionalDeliveryPoint: 'gasGates',
};

/** Checks the contents of a `market.json` and gives the reference data as it would be with them. */
export function amendReferenceData(current: ReferenceData, input: unknown): Checked<ReferenceData> {
  return replaceEntries(current, completeEntries(current, input));
}

/** The same for whole entries, each of which replaces any with its key. */
export function replaceEntries(current: ReferenceData, input: unknown): Checked<ReferenceData> {
  const parsed = validate(ReferenceData, input);
  if (!parsed.ok) return parsed;
  const merged = mergeReferenceData(current, parsed.value);
  const faults = LIST_NAMES.flatMap((list) => {
    const keys = parsed.value[list].map((entry) => keyOf(list, entry));
    const firstAt = new Map(keys.map((key, index) => [key, index] as const).reverse());
    return parsed.value[list].flatMap((entry, index) => {
      const path = `${list}[${index}]`;
      const key = keyOf(list, entry);
      const repeats = firstAt.get(key) === index ? [] : [fault(GENERAL_FAULTS.duplicate, path, key.trim())];
      const ofTable = staticEntryFaults(list, entry, merged).map((found) => ({
        ...found,
        field: `${path}.${found.field}`,
      }));
      const ofDates = [...backwardPeriods(entry, path), ...overriddenFaults(current, list, entry, path)];
      return [...repeats, ...unknownCodes(entry, path, merged), ...ofDates, ...ofTable];
    });
  });
  return faults.length > 0 ? { ok: false, faults } : { ok: true, value: merged };
}

function unknownCodes(entry: object, path: string, refData: ReferenceData): Fault[] {
  return Object.entries(entry).flatMap(([field, value]) => {
    const list = REFERS_TO[field];
    if (!list || value === undefined) return [];
    const unknown = [value].flat().filter((code) => !refData[list].some((known) => known.code === code));
    const detail = (code: unknown): string => `${quote(code)} is not among the ${list}`;
    return unknown.map((code) => fault(GENERAL_FAULTS.unknownReference, `${path}.${field}`, detail(code)));
  });
}

function backwardPeriods(entry: object, path: string): Fault[] {
  const { from, to, roles = [] } = entry as Period & { roles?: Period[] };
  const ofRoles = roles.flatMap((role, index) => backwardPeriods(role, `${path}.roles[${index}]`));
  if (!from || !to || from <= to) return ofRoles;
  return [fault(GENERAL_FAULTS.invalid, `${path}.to`, `${to} is before its start, ${from}`), ...ofRoles];
}

/** Lists whose undated entry, sent where dated ones are stored, is a correction that has left out its date. */
const CORRECTED_BY_DATE: (keyof ReferenceData)[] = ['annualFactors', 'gasGates', 'allocationLimits'];

function overriddenFaults(
  current: ReferenceData,
  list: keyof ReferenceData,
  entry: object,
  path: string,
): Fault[] {
  const { from, to } = entry as Period;
  if (from || to || !CORRECTED_BY_DATE.includes(list)) return [];
  const series = (current[list] as Period[]).filter(
    (each) => keyOf(list, { ...each, from: undefined }) === keyOf(list, entry),
  );
  if (series.length === 0 || series.some((each) => !each.from)) return [];
  const dates = series
    .map((each) => each.from)
    .sort()
    .join(', ');
  const found = fault(
    GENERAL_FAULTS.missing,
    `${path}.from`,
    `the entries stored from ${dates} would override this one`,
  );
  return [
    {
      ...found,
      remedy:
        'Give the from date of the entry to correct or add, or a to date if this is for the time before them.',
    },
  ];
}
