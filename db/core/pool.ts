import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Db } from './connection.ts';
import { asBusy, Busy, isLostConnection, noteLostConnection, sqlStateOf } from './errors.ts';
import { DbSession } from './session.ts';
import type { TimeLimits } from './time-limits.ts';

/** Tells this process's sessions from others' in `pg_stat_activity`. Containers may share a process id. */
export const THIS_PROCESS = `${process.pid}-${randomBytes(3).toString('hex')}`;

/** The most connections of each pool. */
export const POOL_SIZES = { general: 12, intake: 6, activities: 12, monitor: 3 } as const;
export type PoolName = keyof typeof POOL_SIZES;

const CONNECT_MS = 10_000;
const POOL_IS_FULL = 'timeout exceeded when trying to connect';
const MOST_LOSSES = 2;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [20, 400];
/** PostgreSQL ended the session, for being idle or at another's request, and so undid its work. */
const ENDED = ['25P03', '57P01'];

export function pauseAfter(tries: number): Promise<void> {
  return sleep(Math.min(FIRST_PAUSE_MS * 2 ** tries, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2));
}

/** Connections for one kind of work. Work that was undone by a wait or a lost connection is tried again. */
export class Pool {
  readonly db: Db;
  readonly driver: pg.Pool;
  readonly size: number;
  /** How many pieces of work have found a lock taken, and are waiting to try again. */
  blocked = 0;
  #retrying = 0;
  readonly #sessions = new WeakMap<object, DbSession>();

  constructor(
    url: string,
    readonly name: PoolName,
    private readonly limits: TimeLimits,
    onError: (error: Error) => void,
  ) {
    this.size = POOL_SIZES[name];
    this.driver = new pg.Pool({
      connectionString: url,
      max: this.size,
      connectionTimeoutMillis: CONNECT_MS,
      onConnect: (client) => {
        const session = new DbSession(client as pg.PoolClient, `linepack ${name} ${THIS_PROCESS}`, limits);
        this.#sessions.set(client, session);
        return session.setUp();
      },
    });
    this.driver.on('error', onError);
    const client = { query: (config: pg.QueryConfig, values?: unknown[]) => this.#query(config, values) };
    this.db = drizzle({ client: client as unknown as pg.Client, casing: 'snake_case' });
    this.db.transaction = (work, config = {}) =>
      this.#withRetries((session, losses) => session.transaction(work as (tx: Db) => never, config, losses));
  }

  #query(config: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    return this.#withRetries((session) => {
      // Behind a pooler only a transaction can have time limits.
      if (session.pooled) return session.transaction(() => session.query(config, values), {}, 0);
      session.committing = !/^\s*select\b/i.test(config.text);
      return session.query(config, values);
    });
  }

  async #withRetries<T>(work: (session: DbSession, losses: number) => Promise<T>): Promise<T> {
    const giveUpAt = Date.now() + this.limits.busyMs;
    let [losses, tries] = [0, 0];
    for (;;) {
      const outcome = await this.#try((session) => work(session, losses), tries > 0);
      if ('value' in outcome) return outcome.value;
      const busy = asBusy(outcome.error);
      if (!busy) {
        if (!outcome.undone || !isLostConnection(outcome.error) || ++losses > MOST_LOSSES)
          throw outcome.error;
        continue;
      }
      this.blocked += 1;
      try {
        // A quarter of the connections serve retries, which leaves the rest for work that is not blocked.
        do {
          if (!outcome.undone || Date.now() > giveUpAt || this.driver.ending) throw busy;
          await pauseAfter(tries++);
        } while (this.#retrying >= this.size / 4);
      } finally {
        this.blocked -= 1;
      }
    }
  }

  /** `undone` says that the work is known to have changed nothing, and can be done again. */
  async #try<T>(
    work: (session: DbSession) => Promise<T>,
    isRetry: boolean,
  ): Promise<{ value: T } | { error: unknown; undone: boolean }> {
    let session: DbSession | undefined;
    if (isRetry) this.#retrying += 1;
    try {
      session = await this.#connect();
      return { value: await work(session) };
    } catch (error) {
      const inDoubt = session?.committing && session.lost && !ENDED.includes(sqlStateOf(error) ?? '');
      return { error, undone: !inDoubt && session?.repeatable !== false };
    } finally {
      if (isRetry) this.#retrying -= 1;
      session?.client.release(session.lost);
    }
  }

  async #connect(): Promise<DbSession> {
    const client = await this.driver.connect().catch((error) => {
      if (error.message === POOL_IS_FULL)
        throw new Busy(`all ${this.size} ${this.name} connections are in use`);
      noteLostConnection(error);
      throw error;
    });
    return Object.assign(this.#sessions.get(client) as DbSession, { repeatable: true, committing: false });
  }
}
