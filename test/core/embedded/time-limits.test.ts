import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../../db/core/connection.ts';
import { asBusy, isOutage, sqlStateOf } from '../../../db/core/errors.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { allowLongWork, neverRepeat } from '../../../db/core/session.ts';
import { timeLimitsFrom } from '../../../db/core/time-limits.ts';
import { startPgBouncer } from '../../support/pgbouncer.ts';
import { newDatabase, query } from '../../support/servers.ts';
import { hold } from '../../support/stalls.ts';

const LIMITS = { ...timeLimitsFrom({}), frozenMs: 1000, lockMs: 200, busyMs: 1000, statementMs: 500 };
const failureOf = (work) =>
  work.then(
    () => undefined,
    (error) => error,
  );

let pgBouncer;
beforeAll(async () => {
  pgBouncer = await startPgBouncer(inject('postgresUrl'));
});
afterAll(() => pgBouncer.stop());

describe.each([
  ['straight to PostgreSQL', (url) => url],
  ['through PgBouncer', (url) => pgBouncer.to(url)],
])('%s', (_name, route) => {
  async function open(limits = {}) {
    const url = await newDatabase();
    await query(url, 'create table reads (index int check (index >= 0)); insert into reads values (0)');
    const { db, close } = openDatabase(route(url), () => {}, { ...LIMITS, ...limits });
    onTestFinished(close);
    return {
      db,
      url,
      reads: async () => (await query(url, 'select index from reads')).map(({ index }) => index),
    };
  }

  test('a statement is cut short, in a transaction or alone, and other clients inherit no limit', async () => {
    const { db, url } = await open();
    const slow = (on) => on.execute(sql`select pg_sleep(30)`);
    expect(sqlStateOf(await failureOf(slow(db)))).toBe('57014');
    expect(sqlStateOf(await failureOf(db.transaction(slow)))).toBe('57014');
    expect(await query(route(url), 'show statement_timeout')).toEqual([{ statement_timeout: '0' }]);
  });

  test('long work may run and pause past every limit', async () => {
    const { db, reads } = await open();
    await db.transaction(async (tx) => {
      neverRepeat(tx);
      await allowLongWork(tx);
      await tx.execute(sql`select pg_sleep(0.7)`);
      await sleep(2000);
      await tx.execute(sql`update reads set index = index + 1`);
    });
    expect(await reads()).toEqual([1]);
  });

  test('work that computes for longer than a process may be silent is repeated with more time, and applied once', async () => {
    const { db, reads } = await open();
    let tries = 0;
    await db.transaction(async (tx) => {
      tries += 1;
      await tx.execute(sql`update reads set index = index + 1`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1300);
    });
    expect([tries > 1, await reads()]).toEqual([true, [1]]);
  });

  test('a wait for a row ends as busy, which is no fault of the work’s', async () => {
    const { db, url } = await open();
    const free = await hold(url, 'update reads set index = 7');
    const waited = await failureOf(db.execute(sql`update reads set index = 1`));
    expect([asBusy(waited)?.name, isOutage(waited)]).toEqual(['Busy', true]);
    await free();
    expect(isOutage(await failureOf(db.execute(sql`update reads set index = -1`)))).toBe(false);
  });

  test('work that cannot start again waits for the market lock where it is', async () => {
    const { db, url, reads } = await open({ busyMs: 30_000 });
    const free = await hold(url, 'select pg_advisory_xact_lock_shared(1, 0)');
    let tries = 0;
    await db.transaction(async (tx) => {
      tries += 1;
      neverRepeat(tx);
      await allowLongWork(tx);
      await tx.execute(sql`update reads set index = 5`);
      await Promise.all([lockMarket(tx), sleep(800).then(free)]);
    });
    expect([tries, await reads()]).toEqual([1, [5]]);
  });
});

test('a limit that is not a whole number of seconds is refused by name', () => {
  expect(() => timeLimitsFrom({ LINEPACK_FROZEN_SECONDS: '20s' })).toThrow(
    /LINEPACK_FROZEN_SECONDS is "20s"/,
  );
});
