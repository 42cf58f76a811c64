import { LIST_KEYS, type ReferenceData } from '../../../schemas/core/reference.ts';

type ListName = keyof ReferenceData;
export const LIST_NAMES = Object.keys(LIST_KEYS) as ListName[];

export function keyOf(list: ListName, entry: object): string {
  return LIST_KEYS[list].map((field) => (entry as Record<string, unknown>)[field] ?? '').join(' ');
}

/** Adds entries, each replacing any with its key. Nothing is removed: an entry ends by its `to` date. */
export function mergeReferenceData(current: ReferenceData, added: Partial<ReferenceData>): ReferenceData {
  const lists = LIST_NAMES.map((list) => {
    const entries = [...current[list], ...(added[list] ?? [])];
    return [list, [...new Map(entries.map((entry) => [keyOf(list, entry), entry])).values()]];
  });
  return Object.fromEntries(lists);
}
