import type { NodePgQueryResultHKT } from 'drizzle-orm/node-postgres';
import type { PgDatabase } from 'drizzle-orm/pg-core';
import type pg from 'pg';
import { Pool, type PoolName } from './pool.ts';
import { type TimeLimits, timeLimitsFrom } from './time-limits.ts';

export { withoutParameters } from './errors.ts';

/** The database, or a transaction on it. A transaction's work may be run again, so it must be safe to repeat. */
export type Db = PgDatabase<NodePgQueryResultHKT>;

export interface Database {
  /** These two are the general pool's. */
  db: Db;
  pool: pg.Pool;
  /** Each kind of work has its own connections, so that none can starve another. They open when first used. */
  pools: Record<PoolName, Pool>;
  limits: TimeLimits;
  close(): Promise<void>;
}

/** Receipt tries again sooner, so that waiting holds its few connections for less time. */
const INTAKE_LOCK_MS = 1000;
/** Temporal repeats an activity that gives up, and times out one that goes on for 30 seconds. */
const ACTIVITY_BUSY_MS = 10_000;
const MONITOR_STATEMENT_MS = 30_000;

const databases = new WeakMap<Db, Database>();

export function openDatabase(
  url: string,
  onError: (error: Error) => void,
  limits: TimeLimits = timeLimitsFrom(process.env),
): Database {
  const open = (name: PoolName, own: Partial<TimeLimits> = {}): Pool =>
    new Pool(url, name, { ...limits, ...own }, onError);
  const pools = {
    general: open('general'),
    intake: open('intake', { lockMs: INTAKE_LOCK_MS }),
    activities: open('activities', { busyMs: Math.min(limits.busyMs, ACTIVITY_BUSY_MS) }),
    monitor: open('monitor', { busyMs: 0, statementMs: MONITOR_STATEMENT_MS }),
  };
  const close = async (): Promise<void> =>
    void (await Promise.all(Object.values(pools).map(({ driver }) => driver.end())));
  const database = { db: pools.general.db, pool: pools.general.driver, pools, limits, close };
  for (const { db } of Object.values(pools)) databases.set(db, database);
  return database;
}

export function databaseOf(db: Db): Database {
  const database = databases.get(db);
  if (!database) throw new Error('Give a `db` that `openDatabase` made.');
  return database;
}

/** A transaction, or a database that a program opened by itself, has no other connections to receive by. */
export function intakeOf(db: Db): Db {
  return databases.get(db)?.pools.intake.db ?? db;
}

/** For a transaction that reads several tables as of one moment. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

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
