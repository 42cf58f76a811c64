import { drizzle, NodePgTransaction } from 'drizzle-orm/node-postgres';
import { PgDialect, type PgTransactionConfig } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Db } from './connection.ts';
import { noteLostConnection } from './errors.ts';
import type { TimeLimits } from './time-limits.ts';

/** Ends the application name of a transaction that is being repeated because its connection was lost. */
export const REPEATED = ' again';

const KEEPALIVE_MS = 400;
const dialect = new PgDialect({ casing: 'snake_case' });
const sessionsOfTransactions = new WeakMap<object, DbSession>();

/** One connection to PostgreSQL, with its time limits. */
export class DbSession {
  readonly #db: Db;
  /** A pooler such as PgBouncer gives each transaction any server session, so nothing may be left in one. */
  pooled = false;
  lost = false;
  /** Whether the work in hand can be done again from its start. */
  repeatable = true;
  /** Whether PostgreSQL has been asked to commit the work in hand. */
  committing = false;
  #long = false;
  #usedAt = 0;

  constructor(
    readonly client: pg.PoolClient,
    readonly name: string,
    readonly limits: TimeLimits,
  ) {
    // An unheard error on a connection would end the process. The query using it fails by itself.
    client.on('error', () => {
      this.lost = true;
    });
    this.#db = drizzle({ client: this as unknown as pg.Client, casing: 'snake_case' });
    sessionsOfTransactions.set(this.#db._.session, this);
  }

  /** The limits are not start-up parameters, which PgBouncer would refuse. */
  async setUp(): Promise<void> {
    const { rows } = await this.query({ text: 'select pg_backend_pid() as pid' });
    // A pooler makes up the process id that it gives on connecting.
    this.pooled = rows[0].pid !== (this.client as { processID?: number }).processID;
    // PgBouncer keeps this one setting for each client.
    const naming = `set application_name = ${pg.escapeLiteral(this.name)}`;
    await this.query({ text: [naming, ...(this.pooled ? [] : this.#settings('session'))].join('; ') });
  }

  async query(config: pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    try {
      return await this.client.query(this.pooled ? { ...config, name: undefined } : config, values);
    } catch (error) {
      if (noteLostConnection(error)) this.lost = true;
      throw error;
    } finally {
      this.#usedAt = Date.now();
    }
  }

  /** `losses` is how often this work has lost its connection already. */
  async transaction<T>(
    work: (tx: Db) => Promise<T>,
    config: PgTransactionConfig,
    losses: number,
  ): Promise<T> {
    const keepalive = setInterval(() => this.#keepAlive(), KEEPALIVE_MS);
    try {
      await this.query({ text: this.#begin(config, losses) });
      const result = await work(new NodePgTransaction(dialect, this.#db._.session, undefined));
      this.committing = !this.lost;
      await this.query({ text: 'commit' });
      return result;
    } catch (error) {
      if (!this.lost) await this.query({ text: 'rollback' }).catch(() => {});
      throw error;
    } finally {
      clearInterval(keepalive);
      this.#long = false;
    }
  }

  /** A COPY that fails half way leaves the connection unable to roll back, so it is closed instead. */
  async copying(copy: Promise<void>): Promise<void> {
    await copy.catch((error) => {
      this.lost = true;
      throw error;
    });
  }

  async allowLongWork(): Promise<void> {
    this.#long = true;
    await this.query({ text: 'set local statement_timeout = 0' });
  }

  #begin({ isolationLevel, accessMode }: PgTransactionConfig, losses: number): string {
    const statements = [
      `begin ${isolationLevel ? `isolation level ${isolationLevel}` : ''} ${accessMode ?? ''}`,
    ];
    // Work that was taken for frozen may only have been computing, so each repeat gets twice as long.
    if (this.pooled || losses > 0) statements.push(...this.#settings('local', 2 ** losses));
    if (losses > 0) statements.push(`set local application_name = ${pg.escapeLiteral(this.name + REPEATED)}`);
    return statements.join('; ');
  }

  #settings(scope: 'session' | 'local', patience = 1): string[] {
    const { lockMs, statementMs, frozenMs } = this.limits;
    return [
      `set ${scope} lock_timeout = ${lockMs}`,
      `set ${scope} statement_timeout = ${statementMs}`,
      `set ${scope} idle_in_transaction_session_timeout = ${frozenMs * patience}`,
    ];
  }

  /** An empty statement shows PostgreSQL that a process which is waiting, as for a mail server, is not frozen. */
  #keepAlive(): void {
    const pausedMs = Date.now() - this.#usedAt;
    const isIdle = (this.client as { readyForQuery?: boolean }).readyForQuery;
    if (isIdle && pausedMs > KEEPALIVE_MS / 2 && (this.#long || pausedMs < this.limits.statementMs))
      this.client.query(';').catch(() => {});
  }
}

/** Undefined on a database that a program opened by itself, which has none of Linepack's limits or retries. */
export function findSession(tx: Db): DbSession | undefined {
  return sessionsOfTransactions.get(tx._.session);
}

export function sessionOf(tx: Db): DbSession {
  const session = findSession(tx);
  if (!session) throw new Error('This must be done in a transaction.');
  return session;
}

/** Lifts the limit on a transaction's statements and pauses. A frozen process still loses it. */
export async function allowLongWork(tx: Db): Promise<void> {
  await findSession(tx)?.allowLongWork();
}

/** For a transaction that uses up a stream, and so must fail rather than start again. */
export function neverRepeat(tx: Db): void {
  const session = findSession(tx);
  if (session) session.repeatable = false;
}
