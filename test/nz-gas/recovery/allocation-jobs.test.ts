import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, inject, test } from 'vitest';
import { QUEUE } from '../../../schemas/nz-gas/allocation/job.ts';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import { API, allocating, EARLY_AUGUST, SMALL_MARKET } from '../../support/allocation.ts';
import { keepHistory } from '../../support/histories.ts';
import { openMarket } from '../../support/market.ts';
import { query } from '../../support/servers.ts';
import { controlling } from '../support/jobs.ts';

const PUBLISHING = ['update on runs', `new.status = 'published' and new.task = 'initial'`];

let market;
let agent;
let jobs;
afterEach(() => market.close());

async function open() {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  [agent, jobs] = [allocating(market), controlling(market)];
  await agent.sendJuly();
}

const askForReport = async (code = 'GAR080') =>
  (await market.operator.post(`${API}/reports`, { code, period: '2025-07' })).body;
const firstFailure = (id) => expect.poll(async () => (await jobs.read(id)).errors).toHaveLength(1);
const leftBehind = () =>
  query(market.databaseUrl, 'select from nz_allocation_gates union all select from nz_allocation_shares');

test('a run whose publishing keeps failing fails with its cause, lets later jobs go on, and can be retried', async () => {
  await open();
  const mend = await jobs.refuse(...PUBLISHING);
  const { id } = await agent.trigger();
  const report = await askForReport();
  expect((await jobs.reaches(id, 'failed')).errors).toMatchObject([
    { code: '469', message: expect.stringContaining('the disk is sick') },
  ]);
  await jobs.reaches(report.id, 'published');
  const queue = market.temporal.workflow.getHandle(workflowIdOf(market.store.id, QUEUE));
  await keepHistory('nz-allocation-queue-step-failed', await queue.fetchHistory());
  expect(await leftBehind()).toEqual([]);
  expect((await agent.cycle()).stuck).toMatchObject({ mustAct: ['operator'] });
  expect(await jobs.troubles()).toEqual([`fault: These allocation jobs have failed: ${id}`]);
  expect(await market.operator.read('/metrics')).toContain(
    'linepack_jobs{queue="nz-allocation",state="failed"} 1',
  );
  expect((await jobs.read(id, 'RETA')).errors).toEqual([]);

  await mend();
  const retry = await jobs.act('retry', id);
  expect(await jobs.act('retry', id)).toMatchObject({ id: retry.id, repeated: true });
  await jobs.reaches(retry.id, 'published');
  expect(await agent.allocated('RETA', retry.id)).toBe('77.500');
  expect([(await agent.cycle()).stuck, await jobs.troubles()]).toEqual([null, []]);
});

test('a run fails even when it is its case that cannot be written', async () => {
  await open();
  await jobs.refuse('insert on timeline', `new.type like 'run%'`);
  expect(await jobs.reaches((await agent.trigger()).id, 'failed')).toMatchObject({ frozenAt: null });
  await expect.poll(async () => (await agent.cycle()).stuck?.reason).toMatch(/failed/);
});

test('a periodic report that keeps failing is listed with the runs until it is cancelled', async () => {
  await open();
  await jobs.refuse('insert on run_reports');
  const { id } = await askForReport();
  await jobs.reaches(id, 'failed');
  expect(await agent.runs()).toEqual(['2025-07 GAR080 failed']);
  expect(await agent.runs('attention=true')).toEqual(['2025-07 GAR080 failed']);
  expect((await agent.cycle()).timeline.at(-1).summary).toBe(`Job ${id}, report GAR080, failed`);

  await jobs.act('cancel', id);
  expect([await agent.runs(), await jobs.troubles()]).toEqual([[], []]);
  expect(await agent.runs('reports=true')).toEqual(['2025-07 GAR080 cancelled']);
});

test('a running job and a queued one can be cancelled, and publish nothing once the fault has gone', async () => {
  await open();
  const mend = await jobs.refuse(...PUBLISHING);
  const running = await agent.trigger();
  const queued = await agent.trigger({ stage: 'interim' });
  await firstFailure(running.id);
  for (const { id } of [queued, running]) expect((await jobs.act('cancel', id)).status).toBe('cancelled');
  await mend();

  await jobs.reaches((await askForReport()).id, 'published');
  expect(await agent.runs()).toEqual(['2025-07 initial cancelled', '2025-07 interim cancelled']);
  expect([await leftBehind(), await market.as('RETA').mail('GAR010')]).toEqual([[], []]);
});

test('an attempt at publishing that hangs is given up, and lets go of the allocation’s lock', async () => {
  await open();
  await query(
    market.databaseUrl,
    `create function hang() returns trigger language plpgsql as 'begin perform pg_sleep(600); return new; end';
     create trigger hang before ${PUBLISHING[0]} for each row when (${PUBLISHING[1]}) execute function hang()`,
  );
  const { id } = await agent.trigger();
  const cause = async () => (await jobs.read(id)).errors[0]?.message;
  await expect.poll(cause, { timeout: 90_000 }).toMatch(/statement/);
  await jobs.act('cancel', id);
  await jobs.reaches((await askForReport()).id, 'published');
});

test('an outage of PostgreSQL that outlasts all of a step’s pauses does not fail the run', async () => {
  await open();
  const mend = await jobs.refuse(...PUBLISHING);
  const { id } = await agent.trigger();
  await firstFailure(id);

  const name = new URL(market.databaseUrl).pathname.slice(1);
  const server = inject('postgresUrl');
  await query(server, `alter database ${name} allow_connections false`);
  try {
    await query(server, 'select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [name]);
    // The pauses come to 15 seconds.
    await sleep(18_000);
  } finally {
    await query(server, `alter database ${name} allow_connections true`);
  }
  await mend();
  expect((await jobs.reaches(id, 'published')).errors).toEqual([]);
});

test('a job that no worker takes up is reported after a quarter of an hour', async () => {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET, worker: false, verdictWaitMs: 500 });
  jobs = controlling(market);
  const { id } = await askForReport();
  expect(await jobs.troubles()).toEqual([]);
  await market.moveClock('2025-08-04T09:20:00+12:00');
  expect(await jobs.troubles()).toEqual([expect.stringMatching(`^fault: .* over 15 minutes: ${id}$`)]);
});
