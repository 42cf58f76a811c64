import {
  type Checked,
  type Fault,
  fault,
  inField,
  quote,
  unlessFaulty,
} from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import {
  documentOf,
  entriesOf,
  type ReferenceData,
  type ReferenceList,
  type ReferenceLists,
  storedReferenceData,
} from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { completeEntries } from './corrections.ts';
import { keyOf, mergeReferenceData } from './merge.ts';

/** Checks the contents of a `market.json` and gives the reference data as it would be with them. */
export function amendReferenceData(
  lists: ReferenceLists,
  current: ReferenceData,
  input: unknown,
): Checked<ReferenceData> {
  return replaceEntries(lists, current, completeEntries(lists, current, input));
}

/** Checks a `market.json` that stands alone. */
export function readReferenceData(lists: ReferenceLists, input: unknown): Checked<ReferenceData> {
  return amendReferenceData(lists, storedReferenceData(lists), input);
}

/** As `amendReferenceData`, for whole entries, each of which replaces any with its key. */
export function replaceEntries(
  lists: ReferenceLists,
  current: ReferenceData,
  input: unknown,
): Checked<ReferenceData> {
  const parsed = validate(documentOf(lists), input);
  if (!parsed.ok) return parsed;
  const merged = mergeReferenceData(lists, current, parsed.value);
  const faults = Object.entries(lists).flatMap(([name, list]) => {
    const entries = entriesOf(parsed.value, name);
    const firstAt = new Map(entries.map((entry, index) => [keyOf(list, entry), index] as const).reverse());
    return entries.flatMap((entry, index) => {
      const path = `${name}[${index}]`;
      const key = keyOf(list, entry);
      return [
        ...(firstAt.get(key) === index ? [] : [fault(GENERAL_FAULTS.duplicate, path, key.trim())]),
        ...unknownCodes(list, entry, path, merged),
        ...backwardPeriods(entry, path),
        ...overriddenFaults(list, entriesOf(current, name), entry, path),
        ...inField(path, list.faults?.(entry, merged) ?? []),
      ];
    });
  });
  return unlessFaulty(faults, merged);
}

function unknownCodes(
  { refersTo }: ReferenceList,
  entry: object,
  path: string,
  refData: ReferenceData,
): Fault[] {
  return Object.entries(entry).flatMap(([field, value]) => {
    const name = refersTo?.[field];
    if (!name || value === undefined) return [];
    const unknown = [value]
      .flat()
      .filter((code) => !entriesOf(refData, name).some((known) => known.code === code));
    const detail = (code: unknown): string => `${quote(code)} is not among the ${name}`;
    return unknown.map((code) => fault(GENERAL_FAULTS.unknownReference, `${path}.${field}`, detail(code)));
  });
}

function backwardPeriods(entry: object, path: string): Fault[] {
  const { from, to, roles = [] } = entry as Period & { roles?: Period[] };
  const ofRoles = roles.flatMap((role, index) => backwardPeriods(role, `${path}.roles[${index}]`));
  if (!from || !to || from <= to) return ofRoles;
  return [fault(GENERAL_FAULTS.invalid, `${path}.to`, `${to} is before its start, ${from}`), ...ofRoles];
}

function overriddenFaults(list: ReferenceList, stored: Period[], entry: Period, path: string): Fault[] {
  if (entry.from || entry.to || !list.correctedByDate) return [];
  const series = stored.filter((each) => keyOf(list, { ...each, from: undefined }) === keyOf(list, entry));
  if (series.length === 0 || series.some((each) => !each.from)) return [];
  const dates = series.map((each) => each.from).sort();
  const detail = `the entries stored from ${dates.join(', ')} would override this one`;
  const remedy =
    'Give the from date of the entry to correct or add, or a to date if this is for the time before them.';
  return [fault(GENERAL_FAULTS.missing, `${path}.from`, detail, remedy)];
}
