import { afterEach, beforeEach, expect, test } from 'vitest';
import { watchWorkflows } from '../../../client/core/pollers/watch-workflows.ts';
import { actAs, listCases } from '../../../client/index.ts';
import { faultsOf } from '../../support/http.ts';
import { openMarket } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';

let market;
let site;
let receipt;
beforeEach(async () => {
  market = await openMarket();
  site = await newSite(market);
  receipt = await site.send('RETB', 'gnt');
});
afterEach(() => market.close());

const views = async () => {
  const found = await Promise.all(
    ['open', 'dueSoon', 'breached', 'stuck'].map(async (view) => (await site.isIn(view)) && view),
  );
  return found.filter(Boolean);
};

test('a case passes through the views as the sandbox clock moves', async () => {
  expect(await views()).toEqual(['open']);
  await market.moveClock('2027-03-02T00:00:01+13:00');
  expect(await views()).toEqual(['open', 'dueSoon']);

  await market.moveClock('2027-03-08T12:00:00+13:00');
  await expect.poll(views).toEqual(['open', 'breached']);
  expect(await site.deadline('GAN')).toMatchObject({
    owedBy: 'RETA',
    dueDate: '2027-03-03',
    dueAt: '2027-03-03T11:00:00.000Z',
    daysOverdue: 3,
  });
  expect((await site.latest()).timeline.at(-1)).toMatchObject({
    type: 'breach',
    at: '2027-03-03T11:00:00.000Z',
  });

  await site.send('RETA', 'gtn');
  await market.moveClock('2027-03-19T12:00:00+13:00');
  expect(await views()).toEqual(['breached']);
  expect((await site.deadline('GAN')).daysOverdue).toBe(3);
});

test('a timer still fires when the clock is moved to just short of it and runs on', async () => {
  await market.moveClock('2027-03-03T23:59:58+13:00');
  await expect.poll(site.statuses).toEqual({ GAN: 'breached', GTN: 'breached', GNW: 'breached' });
});

test('the clock does not go back', async () => {
  const { status, body } = await market.operator.put('/v1/sandbox/clock', {
    now: '2027-02-28T09:00:00+13:00',
  });
  expect([status, faultsOf(body)]).toEqual([422, ['113 now']]);
});

test('only the two retailers and the overseers see a case and its messages', async () => {
  const expected = { RETA: 200, RETB: 200, operator: 200, GICX: 200, RETC: 404, NETA: 404, META: 404 };
  for (const [code, status] of Object.entries(expected)) {
    const { get, all } = market.as(code);
    expect(
      [
        (await get(`/v1/cases/${receipt.caseId}`)).status,
        (await get(`/v1/messages/${receipt.messageId}`)).status,
      ],
      code,
    ).toEqual([status, status]);
    expect(await all('/v1/cases'), code).toHaveLength(status === 200 ? 1 : 0);
  }
});

test('cases page newest first, and keep their filters', async () => {
  const ids = [receipt.caseId];
  for (let count = 0; count < 4; count += 1)
    ids.unshift((await (await newSite(market)).send('RETB', 'gnt')).caseId);
  await site.send('RETA', 'gtn');

  expect((await market.operator.read('/v1/cases?limit=2')).items).toHaveLength(2);
  expect(
    (await market.operator.all('/v1/cases?limit=2&view=open&kind=nz-switch')).map(({ id }) => id),
  ).toEqual(ids.slice(0, 4));
  expect(await market.operator.all('/v1/cases?kind=sawa-transfer')).toEqual([]);
  expect(await market.operator.all('/v1/cases?kind=&subject=&view=')).toHaveLength(5);
  expect(faultsOf((await market.operator.get('/v1/cases?view=late')).body)).toEqual(['102 view']);
});

test('a case whose workflow is gone is stuck, until a message starts it again from the record', async () => {
  const watch = watchWorkflows(market.engine);
  await watch();
  expect(await views()).toEqual(['open']);

  await market.temporal.workflow.getHandle((await site.latest()).workflowId).terminate();
  await watch();
  expect(await views()).toEqual(['open', 'stuck']);
  expect((await site.latest()).stuck).toEqual({
    reason: expect.stringContaining('not running'),
    mustAct: ['operator'],
    workflow: true,
  });

  await site.send('RETA', 'gan');
  expect(await views()).toEqual(['open']);
  await market.moveClock('2027-03-16T00:00:01+13:00');
  await expect.poll(site.statuses).toMatchObject({ GTA: 'breached' });
});

test('a case whose timer is long overdue is stuck', async () => {
  const dayAfterDeadline = Date.now() + 4 * 24 * 3_600_000;
  await watchWorkflows({ ...market.engine, clock: () => dayAfterDeadline })();
  expect((await site.latest()).stuck).toEqual({
    reason: expect.stringContaining('has not acted'),
    mustAct: ['operator'],
    workflow: true,
  });
});

test('a lost workflow is started again once one of its deadlines has passed', async () => {
  const lost = await newSite(market);
  await lost.send('RETB', 'gnt');
  const handle = market.temporal.workflow.getHandle((await lost.latest()).workflowId);
  await handle.terminate();
  await watchWorkflows({ ...market.engine, clock: () => Date.now() + 7 * 24 * 3_600_000 })();
  await expect.poll(async () => (await handle.describe()).status.name).toBe('RUNNING');
});

test('a participant’s cases come newest first and once each, however many others lie between them', async () => {
  // A page of two looks back through 600 cases, so these fall within it, on its edge and beyond it.
  const own = [2000, 1401, 1400, 801, 800, 2];
  await market.engine.db.execute(`
    insert into cases (id, sequence, market, kind, subject, stage, open, opened_at, parties, viewers, waiting_on, facts)
    overriding system value
    select 'OLD-' || n, n, 'nz-gas', 'nz-switch', 'ICP' || n, 'completed', false, now(), '{}',
      case when n in (${own}) then array['RETC'] else array['RETA'] end, '{}', '{}'
    from generate_series(2, 2000) as n`);
  const session = await actAs(market.engine, 'RETC');
  const pages = [];
  for (let after; after !== null; ) {
    const page = await listCases(session, { limit: 2, after });
    pages.push(page.items.map(({ id }) => id));
    ({ after } = page);
  }
  expect(pages).toEqual([
    ['OLD-2000', 'OLD-1401'],
    ['OLD-1400', 'OLD-801'],
    ['OLD-800', 'OLD-2'],
  ]);
});
