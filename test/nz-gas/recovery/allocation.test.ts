import { once } from 'node:events';
import { afterEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, SMALL_MARKET } from '../../support/allocation.ts';
import { openMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';

let market;
let agent;
afterEach(() => market.close());

async function triggerWithNoWorker() {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
  await agent.sendJuly();
  await market.stopWorker();
  return (await agent.trigger()).id;
}

async function expectPublishedOnce(id) {
  await market.startWorker();
  expect(await agent.ended(id)).toMatchObject({ status: 'published' });
  expect(await agent.allocated('RETA', id)).toBe('77.500');
  const reports = (await market.as('RETB').all('/v1/mailbox'))
    .map(({ type }) => type)
    .filter((type) => type.startsWith('GAR'));
  expect(reports.sort()).toEqual(['GAR010', 'GAR020', 'GAR030', 'GAR040']);
  expect(
    (await agent.cycle()).timeline.filter(({ type }) => type.startsWith('run')).map(({ type }) => type),
  ).toEqual(['runStarted', 'runPublished']);
}

test.each(['calculate', 'publish'])(
  'a worker killed as %s commits leaves the run published once',
  async (step) => {
    const id = await triggerWithNoWorker();
    await once(market.spawnDyingWorker(step), 'exit');
    await expectPublishedOnce(id);
  },
);

test('a worker killed among the reports shows none of them, and the next goes on from the frozen inputs', async () => {
  const id = await triggerWithNoWorker();
  // Holds the run at its second batch of reports, so that the kill is sure to land part of the way.
  await query(
    market.databaseUrl,
    `create function hold() returns trigger language plpgsql as 'begin perform pg_sleep(3) from run_reports limit 1; return null; end';
     create trigger hold before insert on run_reports execute function hold()`,
  );
  const worker = market.spawnDyingWorker('none');
  await expect
    .poll(
      async () =>
        (
          await query(
            market.databaseUrl,
            `select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`,
          )
        ).length,
    )
    .toBe(1);
  worker.kill('SIGKILL');

  const written = await query(market.databaseUrl, 'select id from run_reports order by id');
  expect(written.length).toBeGreaterThan(4);
  expect(await market.operator.all(`${API}/reports`)).toEqual([]);
  expect(await market.as('RETA').mail('GAR010')).toEqual([]);
  await query(market.databaseUrl, 'drop trigger hold on run_reports');
  await market.operator.call('PATCH', '/v1/market', {
    contracts: [{ ...SMALL_MARKET.contracts[0], to: '2020-01-01' }],
  });
  await expectPublishedOnce(id);
  expect(await query(market.databaseUrl, 'select id from run_reports order by id')).toEqual(
    expect.arrayContaining(written),
  );
});
