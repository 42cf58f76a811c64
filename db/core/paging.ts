import { and, asc, desc, gt, lt, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Page, Paging } from '../../schemas/core/paging.ts';
import { ifGiven } from './columns.ts';

/** A select that has no `where` yet. */
interface Select<Row> {
  where(condition: SQL | undefined): { orderBy(order: SQL): { limit(rows: number): PromiseLike<Row[]> } };
}

/** Reads one page of a select. The column that it goes `by` is the cursor, and must be among those selected. */
export async function selectPage<Key extends string, Row extends Record<Key, number>>(
  select: Select<Row>,
  { by, first, where }: { by: PgColumn & { _: { name: Key } }; first: 'newest' | 'oldest'; where?: SQL },
  { limit, after }: Paging,
): Promise<Page<Row>> {
  const [beyond, direction] = first === 'newest' ? [lt, desc] : [gt, asc];
  const rest = and(where, ifGiven(beyond, by, after));
  const rows = await select
    .where(rest)
    .orderBy(direction(by))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row[by.name as Key]);
}

/** Makes a page from a query that asked for one row more than the limit. */
export function toPage<T>(rows: T[], limit: number, cursorOf: (row: T) => number): Page<T> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, after: rows.length > limit && last ? cursorOf(last) : null };
}
