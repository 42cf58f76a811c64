import { createHash } from 'node:crypto';
import { type Placeholder, type SQL, sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { Db } from './connection.ts';

// Building and planning a query cost more than running it, so those on every message's path are prepared.

type Values = Record<string, unknown>;
type Runnable<Result> = { execute(values?: Values): Promise<Result> };

export type Placeholders<T> = Record<keyof T, Placeholder>;

export function placeholders<Name extends string>(...names: Name[]): Record<Name, Placeholder> {
  return Object.fromEntries(names.map((name) => [name, sql.placeholder(name)])) as Record<
    string,
    Placeholder
  >;
}

const nameOf = (text: string): string => createHash('sha256').update(text).digest('base64url');

/** A query whose values are placeholders. It is built the first time that a connection runs it. */
export function prepared<Result>(
  build: (db: Db) => { toSQL(): { sql: string }; prepare(name: string): Runnable<Result> },
): (db: Db, values?: Values) => Promise<Result> {
  const known = new WeakMap<object, Runnable<Result>>();
  function prepare(db: Db): Runnable<Result> {
    const built = build(db);
    const query = built.prepare(nameOf(built.toSQL().sql));
    known.set(db._.session, query);
    return query;
  }
  return (db, values) => (known.get(db._.session) ?? prepare(db)).execute(values);
}

const dialect = new PgDialect({ casing: 'snake_case' });

/** The same for SQL as it is written, whose rows come back as PostgreSQL gives them. */
export function preparedSql<Row = never>(statement: SQL): (db: Db, values: Values) => Promise<Row[]> {
  const query = dialect.sqlToQuery(statement);
  const name = nameOf(query.sql);
  return async (db, values) => {
    const result = await db._.session.prepareQuery(query, undefined, name, false).execute(values);
    return (result as { rows: Row[] }).rows;
  };
}
