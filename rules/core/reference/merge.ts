import { MARKET_KEYS, type Market } from '../../../schemas/core/reference.ts';

type ListName = keyof Market;
export const LIST_NAMES = Object.keys(MARKET_KEYS) as ListName[];

export function keyOf(list: ListName, entry: object): string {
  return MARKET_KEYS[list].map((field) => (entry as Record<string, unknown>)[field] ?? '').join(' ');
}

/** Adds entries, each replacing any with its key. Nothing is removed: an entry ends by its `to` date. */
export function mergeMarkets(current: Market, added: Partial<Market>): Market {
  const lists = LIST_NAMES.map((list) => {
    const entries = [...current[list], ...(added[list] ?? [])];
    return [list, [...new Map(entries.map((entry) => [keyOf(list, entry), entry])).values()]];
  });
  return Object.fromEntries(lists);
}
