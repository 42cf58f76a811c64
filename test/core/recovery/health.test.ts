import { expect, test } from 'vitest';
import { actAs, examine } from '../../../client/index.ts';
import { databaseOf } from '../../../db/core/connection.ts';
import { hold, marketWithLimits, metric, verdictOf } from '../../support/stalls.ts';
import { newSite } from '../../support/switching.ts';

async function faults(market) {
  const findings = await examine(await actAs(market.engine, 'operator'));
  return findings
    .filter(({ state }) => state === 'fault')
    .map(({ text }) => text)
    .join('\n');
}

test('with the market lock held, a server is healthy and not ready, and doctor names the session', async () => {
  const market = await marketWithLimits({ frozen: 2, lock: 1 }, { verdictWaitMs: 500 });
  const site = await newSite(market);
  const free = await hold(
    market.databaseUrl,
    `set application_name = 'psql'; select pg_advisory_xact_lock(1, 0)`,
  );
  const gnt = await site.offer('RETB', 'gnt');

  await expect
    .poll(() => market.operator.get('/readyz'))
    .toMatchObject({
      status: 503,
      body: { postgres: true, receiving: true, temporal: true, verdicts: false },
    });
  expect((await market.operator.get('/healthz')).status).toBe(200);
  expect([await metric(market, 'receiving'), await metric(market, 'verdicts_flowing')]).toEqual([1, 0]);
  expect(await metric(market, 'market_lock_held_seconds')).toBeGreaterThan(2);
  expect(await faults(market)).toMatch(
    /Session \d+ \(psql\) has held the market lock.*none has been decided/s,
  );

  await free();
  expect(await verdictOf(market.as('RETB'), gnt)).toBe('accepted');
  await expect.poll(async () => (await market.operator.get('/readyz')).status).toBe(200);
  expect(await metric(market, 'market_lock_held_seconds')).toBeLessThan(2);
});

test('a server that cannot store a message says so everywhere, and still answers', async () => {
  const market = await marketWithLimits({ lock: 1 });
  const free = await hold(market.databaseUrl, 'lock table messages');

  const [health, ready, receiving, readable, found] = await Promise.all([
    market.operator.get('/healthz'),
    market.operator.get('/readyz'),
    metric(market, 'receiving'),
    metric(market, 'store_readable'),
    faults(market),
  ]);
  expect([health.status, ready.body.receiving, receiving, readable]).toEqual([503, false, 0, 0]);
  expect(found).toContain('A message cannot be stored');

  await free();
  await expect.poll(async () => (await market.operator.get('/healthz')).status).toBe(200);
});

test('a full pool shows in the metrics, and takes no server out of service', async () => {
  const market = await marketWithLimits();
  const { pool } = databaseOf(market.engine.db);
  const taken = await Promise.all(Array.from({ length: pool.options.max }, () => pool.connect()));
  try {
    expect((await market.operator.get('/healthz')).status).toBe(200);
    expect(await metric(market, 'pool_in_use{pool="general"}')).toBe(taken.length);
    await expect.poll(() => metric(market, 'pool_waiting{pool="general"}')).toBeGreaterThan(0);
    expect(await metric(market, 'inbox_backlog')).toBe(0);
  } finally {
    for (const client of taken) client.release();
  }
});
