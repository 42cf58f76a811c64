import { getTableColumns, SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { type Db, inBatches } from './connection.ts';
import { preparedSql } from './prepared.ts';

// Rows travel in order as one JSON parameter, which is far quicker than a parameter for each cell.

const ROWS_AT_ONCE = 5000;

/** A way to write rows to a table. */
export interface Insertion<Row> {
  statement(parameter: string): SQL;
  encode(rows: Row[]): string;
}

type New<T extends PgTable> = T['$inferInsert'];
type Defaults<T extends PgTable> = { [Key in keyof New<T>]?: SQL };

export function appending<T extends PgTable>(table: T): Insertion<New<T>> {
  return insertion(table, '');
}

/** A row that is there already is left alone. `defaults` take the place of the table's own. */
export function skipping<T extends PgTable>(table: T, defaults?: Defaults<T>): Insertion<New<T>> {
  return insertion(table, 'on conflict do nothing', defaults);
}

/** A row whose primary key is there already takes only the columns named. */
export function upserting<T extends PgTable>(
  table: T,
  changing: (keyof New<T> & string)[],
): Insertion<New<T>> {
  const { primaryKeys, columns } = getTableConfig(table);
  const key = (primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary)).map(({ name }) => name);
  const set = changing.map(quoted).map((name) => `${name} = excluded.${name}`);
  return insertion(table, `on conflict (${key.map(quoted).join()}) do update set ${set.join()}`);
}

/** Gives a function that writes any number of rows. */
export function writer<Row>({ statement, encode }: Insertion<Row>): (tx: Db, rows: Row[]) => Promise<void> {
  const write = preparedSql(statement('rows'));
  return async (tx, rows) => {
    for (const batch of inBatches(rows, ROWS_AT_ONCE)) await write(tx, { rows: encode(batch) });
  };
}

/** Gives a function that writes a few rows to each of several tables, in one statement. */
export function jointWriter<Rows extends Record<string, unknown>>(
  insertions: { [Name in keyof Rows]: Insertion<Rows[Name]> },
): (tx: Db, rows: { [Name in keyof Rows]: Rows[Name][] }) => Promise<void> {
  const names: (keyof Rows & string)[] = Object.keys(insertions);
  const steps = names.map(
    (name) => sql`${sql.identifier(`new ${name}`)} as (${insertions[name].statement(name)})`,
  );
  const write = preparedSql(sql`with ${sql.join(steps, sql`,`)} select`);
  return async (tx, rows) => {
    await write(tx, Object.fromEntries(names.map((name) => [name, insertions[name].encode(rows[name])])));
  };
}

const inserters = new Map<PgTable, (tx: Db, rows: New<PgTable>[]) => Promise<void>>();

/** A row that is there already is left alone. */
export function insertAll<T extends PgTable>(tx: Db, table: T, rows: New<T>[]): Promise<void> {
  const write = inserters.get(table) ?? writer(skipping<PgTable>(table));
  inserters.set(table, write);
  return write(tx, rows);
}

const quoted = (key: string): string => `"${toSnakeCase(key)}"`;

function insertion<T extends PgTable>(
  table: T,
  onConflict: string,
  defaults: Record<string, SQL | undefined> = {},
): Insertion<New<T>> {
  const columns = Object.entries(getTableColumns(table)).filter(
    ([, column]) => !column.generated && !column.generatedIdentity,
  );
  const names = columns.map(([key]) => quoted(key));
  const types = columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`);
  const values = columns.map(([key, column]) => {
    const otherwise = defaults[key] ?? column.default;
    return otherwise instanceof SQL
      ? sql`coalesce(${sql.identifier(key)}, ${otherwise})`
      : sql.identifier(key);
  });
  function cellsOf(row: Record<string, unknown>): Record<string, unknown> {
    const cells: Record<string, unknown> = {};
    for (const [key, column] of columns) cells[key] = cellOf(column, row[key]);
    return cells;
  }
  return {
    statement: (parameter) => sql`
      insert into ${table} (${sql.raw(names.join())}) select ${sql.join(values, sql`,`)}
      from json_to_recordset(${sql.placeholder(parameter)}) as given(${sql.raw(types.join())}) ${sql.raw(onConflict)}`,
    encode: (rows) => JSON.stringify(rows.map(cellsOf)),
  };
}

/** Undefined is left out of the JSON, and so is null to PostgreSQL. */
function cellOf(column: PgColumn, given: unknown): unknown {
  const value = given === undefined && !(column.default instanceof SQL) ? column.default : given;
  if (value === undefined || value === null) return undefined;
  // PostgreSQL refuses JSON that holds half of a surrogate pair.
  if (typeof value === 'string') return value.toWellFormed();
  return column.dataType === 'json' ? value : column.mapToDriverValue(value);
}
