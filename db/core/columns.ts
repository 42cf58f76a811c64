import {
  type BinaryOperator,
  type Column,
  getTableColumns,
  Placeholder,
  type SQL,
  type SQLWrapper,
  sql,
} from 'drizzle-orm';
import { type AnyPgColumn, bigint, customType, type PgTable, text, timestamp } from 'drizzle-orm/pg-core';

export const instant = () => timestamp({ withTimezone: true, precision: 3 });
export const id = () => bigint({ mode: 'number' });
/** A required column that refers to a row of another table. */
export const foreignId = (key: () => AnyPgColumn) => id().notNull().references(key);

export const foreignText = (key: () => AnyPgColumn) => text().notNull().references(key);

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

/** Whether a column has one of some values. They are one parameter, so there may be any number. */
export function among(column: SQLWrapper, values: unknown[] | Placeholder): SQL {
  return sql`${column} = any(${values instanceof Placeholder ? values : sql.param(values)})`;
}

/** A table's columns less some, for a select that leaves large or private ones behind. */
export function columnsExcept<T extends PgTable, K extends keyof T['_']['columns']>(
  table: T,
  ...keys: K[]
): Omit<T['_']['columns'], K> {
  const kept = Object.entries(getTableColumns(table)).filter(([key]) => !keys.includes(key as K));
  return Object.fromEntries(kept) as Omit<T['_']['columns'], K>;
}

/** A filter that may be left out: `ifGiven(eq, cases.kind, kind)` is no condition if `kind` is undefined. */
export function ifGiven<C extends Column>(
  compare: BinaryOperator,
  column: C,
  value: C['_']['data'] | undefined,
): SQL | undefined {
  return value === undefined ? undefined : compare(column as Column, value);
}
