import { and, max, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { type Db, only } from './connection.ts';

/** A table's row that meets some conditions, if it has one. */
export async function findRow<T extends PgTable>(
  db: Db,
  table: T,
  ...conditions: (SQL | undefined)[]
): Promise<T['$inferSelect'] | undefined> {
  const [row] = await db
    .select()
    .from(table as PgTable)
    .where(and(...conditions))
    .limit(1);
  return row;
}

type Value<C extends PgColumn> = C['_']['notNull'] extends true ? C['_']['data'] : C['_']['data'] | null;

/** One column of the rows of its table that meet a condition, in the order of any other columns given. */
export async function valuesOf<C extends PgColumn>(
  db: Db,
  column: C,
  where?: SQL,
  ...order: PgColumn[]
): Promise<Value<C>[]> {
  const rows = await db
    .select({ value: column as PgColumn })
    .from(column.table)
    .where(where)
    .orderBy(...order);
  return rows.map(({ value }) => value as Value<C>);
}

export async function distinctValuesOf<C extends PgColumn>(
  db: Db,
  column: C,
  where?: SQL,
): Promise<Value<C>[]> {
  const rows = await db
    .selectDistinct({ value: column as PgColumn })
    .from(column.table)
    .where(where);
  return rows.map(({ value }) => value as Value<C>);
}

/** Null if no row meets the condition. */
export async function highestOf<C extends PgColumn>(
  db: Db,
  column: C,
  where?: SQL,
): Promise<C['_']['data'] | null> {
  return only(
    await db
      .select({ value: max(column) })
      .from(column.table)
      .where(where),
  ).value;
}
