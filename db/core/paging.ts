import type { Page } from '../../schemas/core/paging.ts';

/** Makes a page from a query that asked for one row more than the limit. */
export function toPage<T>(rows: T[], limit: number, cursorOf: (row: T) => number): Page<T> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, after: rows.length > limit && last ? cursorOf(last) : null };
}
