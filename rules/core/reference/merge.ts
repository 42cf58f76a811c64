import {
  entriesOf,
  type Fields,
  type ReferenceData,
  type ReferenceList,
  type ReferenceLists,
} from '../../../schemas/core/reference.ts';

export function keyOf({ key }: ReferenceList, entry: object): string {
  return key.map((field) => (entry as Fields)[field] ?? '').join(' ');
}

/** Adds entries, each replacing any with its key. Nothing is removed: an entry ends by its `to` date. */
export function mergeReferenceData(
  lists: ReferenceLists,
  current: ReferenceData,
  added: Partial<ReferenceData>,
): ReferenceData {
  const merged = Object.entries(lists).map(([name, list]) => {
    const entries = [...entriesOf(current, name), ...entriesOf(added, name)];
    return [name, [...new Map(entries.map((entry) => [keyOf(list, entry), entry])).values()]];
  });
  return { ...current, ...Object.fromEntries(merged) };
}
