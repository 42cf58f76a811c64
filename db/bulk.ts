import { getTableColumns, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Db } from './connection.ts';

/**
 * Inserts many rows as one parameter, which is far quicker than one for each cell. Every column is
 * given, and a row that is there already is left alone.
 */
export async function insertAll<T extends PgTable>(
  tx: Db,
  table: T,
  rows: T['$inferSelect'][],
): Promise<void> {
  const columns = Object.entries(getTableColumns(table)).map(([key, column]) => ({
    key,
    column,
    name: toSnakeCase(key),
  }));
  const records = rows.map((row: Record<string, unknown>) => {
    const record: Record<string, unknown> = {};
    for (const { key, column, name } of columns) {
      const value = row[key];
      record[name] = value === null || column.dataType === 'json' ? value : column.mapToDriverValue(value);
    }
    return record;
  });
  await tx.execute(
    sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${JSON.stringify(records)}) on conflict do nothing`,
  );
}
