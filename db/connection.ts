import { DrizzleQueryError } from 'drizzle-orm';
import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import pg from 'pg';

/** The database, or a transaction on it. */
export type Db = PgDatabase<NodePgQueryResultHKT>;

export interface Database {
  db: Db;
  pool: pg.Pool;
  close(): Promise<void>;
}

export function openDatabase(url: string, onError: (error: Error) => void): Database {
  const pool = new pg.Pool({ connectionString: url, max: 16, connectionTimeoutMillis: 10_000 });
  // An unheard error on a connection would end the process. The query using it fails by itself.
  pool.on('connect', (client) => client.on('error', () => {}));
  pool.on('error', onError);
  const db: Db = drizzle({ client: pool, casing: 'snake_case' });
  // Drizzle's own never gives back a connection that fails at `begin`, and forgets what was prepared on it.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      return await over(client).transaction(work, config);
    } finally {
      client.release();
    }
  };
  return { db, pool, close: () => pool.end() };
}

const sessions = new WeakMap<pg.PoolClient, Db>();

function over(client: pg.PoolClient): Db {
  const db = sessions.get(client) ?? drizzle({ client, casing: 'snake_case' });
  sessions.set(client, db);
  return db;
}

/** For a transaction that reads several tables as of one moment. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

/** A failed query's error quotes its parameters, which may be customers' details. Its cause does not. */
export function withoutParameters(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error;
}

/** The one row that a statement must return. */
export function only<T>(rows: T[]): T {
  const [row] = rows;
  if (row === undefined) throw new Error('Expected a row from the database, and got none.');
  return row;
}

/** Splits rows so that no statement passes PostgreSQL's limit of 65,535 parameters. */
export function* inBatches<T>(rows: T[], size = 1000): Generator<T[]> {
  for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
}
