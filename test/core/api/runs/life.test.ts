import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { calculateFolder } from '../../../../cli/core/runs/calculate.ts';
import { queueOf } from '../../../../schemas/core/runs/queue.ts';
import { workflowIdOf } from '../../../../workflows/core/definitions.ts';
import { keepHistory } from '../../../support/histories.ts';
import { INSTALLED } from '../../../support/installed.ts';
import { openMarket } from '../../../support/market.ts';
import { newFolder } from '../../../support/servers.ts';
import { LEVY_REFERENCE, levyMarket } from './levy.ts';

// Each test has days of its own.

const meters = {};
const installed = [levyMarket(meters), ...INSTALLED];
let market;
beforeAll(async () => {
  market = await openMarket({ installed, markets: ['levies'], reference: LEVY_REFERENCE });
});
afterAll(() => market.close());

const post = (path, body) => market.operator.post(`/v1/runs${path}`, body);
const read = (path, as = 'operator') => market.as(as).read(`/v1/runs${path}`);
const statusOf = async (as, method, path, body) => (await market.as(as).call(method, path, body)).status;

async function reaches({ id }, status) {
  await expect.poll(async () => (await read(`/${id}`)).status, { timeout: 90_000 }).toBe(status);
  return read(`/${id}`);
}

async function run(period, units, request = {}, status = 'published') {
  meters.units = units;
  const answer = await post('', { kind: 'levy', period, hub: 'north', ...request });
  expect(answer.status, JSON.stringify(answer.body)).toBe(202);
  return reaches(answer.body, status);
}

const figuresOf = async ({ id }, as) =>
  (await read(`/${id}/figures`, as)).items.map(({ name, value }) => `${name} ${value}`);
const reportsOf = async ({ id }, as) =>
  (await read(`/${id}/reports`, as)).items.map(({ name }) => name).sort();

test('a run is triggered once, and each report goes to its audience and to nobody else', async () => {
  const { id } = await run('2027-01-01', { RETA: 10, RETB: 20 });
  const again = await post('', { kind: 'levy', period: '2027-01-01', hub: 'north' });
  expect(again.body).toMatchObject({ id, repeated: true });
  expect(await read('?kind=levy&period=2027-01-01', 'RETA')).toMatchObject({
    items: [{ id, kind: 'levy', period: '2027-01-01', stage: 'provisional', status: 'published' }],
    next: null,
  });

  expect(await reportsOf({ id }, 'RETA')).toEqual(['RETA-2027-01-01.csv', 'total-2027-01-01.csv']);
  expect(await reportsOf({ id }, 'GICX')).toEqual(['payers-2027-01-01.csv', 'total-2027-01-01.csv']);
  expect(await reportsOf({ id }, 'operator')).toHaveLength(4);
  const [{ path }] = (await read(`/${id}/reports?code=LEV1`, 'RETB')).items;
  expect(await market.as('RETB').read(path)).toMatch(/^north,provisional,.*,60\n$/);
  expect(await statusOf('RETA', 'GET', path)).toBe(404);
  const mail = await market.as('RETB').all('/v1/mailbox?type=LEV1');
  expect(mail.map(({ name }) => name)).toContain('RETB-2027-01-01.csv');

  const withoutToken = (address) => fetch(market.url + address);
  const { items } = await (await withoutToken(`/v1/public/reports?run=${id}`)).json();
  expect(items).toHaveLength(1);
  expect(await (await withoutToken(items[0].path)).text()).toBe('90\n');
  expect((await withoutToken(`/v1/public/reports/${path.split('/').at(-1)}`)).status).toBe(404);
  expect((await market.as('RETA').all('/v1/reports')).map((each) => each.path)).toEqual([
    '/v1/runs/reports?code=LEV1',
    '/v1/public/reports?code=LEV2',
  ]);
});

test('a run builds on the day before at its own hub, and can be explained and compared', async () => {
  const first = await run('2027-01-10', { RETA: 10, RETB: 20 });
  await run('2027-01-10', { RETA: 100 }, { hub: 'south' });
  const second = await run('2027-01-11', { RETA: 1, RETB: 0 });

  expect(await figuresOf(second, 'GICX')).toEqual(['RETA 33', 'RETB 60']);
  expect(await figuresOf(second, 'RETB')).toEqual(['RETB 60']);
  expect((await read(`/${second.id}/explain?figure=RETA`, 'RETA')).steps).toEqual(['30 + 3 × 1']);
  expect(await statusOf('RETB', 'GET', `/v1/runs/${second.id}/explain?figure=RETA`)).toBe(404);
  expect((await read(`/${second.id}/compare?with=${first.id}`)).items).toMatchObject([
    { name: 'RETA', before: '30', after: '33', change: '3' },
  ]);
});

test('a re-run with the same reason runs again only on new inputs', async () => {
  const rerun = (units) => run('2027-01-15', units, { rerun: 'Corrected' });
  const { id } = await rerun({ RETA: 1 });
  expect((await rerun({ RETA: 1 })).id).toBe(id);
  expect(await figuresOf(await rerun({ RETA: 2 }))).toEqual(['RETA 6']);
});

test('a run with a finding shows nothing until it is approved, and then gives the figures that were held', async () => {
  const held = await run('2027-01-20', { RETA: 400, RETB: 1 }, {}, 'held');
  expect(held).toMatchObject({
    hold: { reason: 'It has 1 finding' },
    allowed: ['approve', 'cancel', 'export', 'examine'],
  });
  expect(await read(`/${held.id}`, 'RETA')).toMatchObject({ findings: [], hold: null, allowed: [] });
  expect(await reportsOf(held, 'RETA')).toEqual([]);
  expect(await statusOf('RETA', 'GET', `/v1/runs/${held.id}/figures`)).toBe(404);
  expect(await statusOf('GICX', 'POST', `/v1/runs/${held.id}/approve`, { reason: 'Mine' })).toBe(403);

  meters.units = { RETA: 0 };
  await post(`/${held.id}/approve`, { reason: 'It is right' });
  await reaches(held, 'published');
  expect(await figuresOf(held, 'RETA')).toEqual(['RETA 1200']);
  expect((await read(`/${held.id}`, 'RETA')).findings).toHaveLength(1);
  expect((await read(`/${held.id}`, 'RETB')).findings).toEqual([]);
});

test('a later stage that is published cancels a held run at its own hub only', async () => {
  const north = await run('2027-01-25', { RETA: 1 }, { hold: 'To look at' }, 'held');
  const south = await run('2027-01-25', { RETA: 1 }, { hold: 'To look at', hub: 'south' }, 'held');
  await run('2027-01-25', { RETA: 2 }, { stage: 'final' });
  expect([(await read(`/${north.id}`)).status, (await read(`/${south.id}`)).status]).toEqual([
    'cancelled',
    'held',
  ]);
});

test('faulty inputs fail a run at once, and a retry takes them afresh', async () => {
  const failed = await run('2027-02-01', { RETA: -1 }, {}, 'failed');
  const attention = async () => (await read('?attention=true&period=2027-02-01')).items.map(({ id }) => id);
  expect([failed.errors[0].field, await attention()]).toEqual(['RETA', [failed.id]]);

  meters.units = { RETA: 5 };
  const retry = await reaches((await post(`/${failed.id}/retry`, {})).body, 'published');
  expect([await figuresOf(retry), await attention()]).toEqual([['RETA 15'], []]);
  const queue = workflowIdOf(market.store.id, queueOf({ kind: 'levy' }));
  await keepHistory('run-queue', await market.temporal.workflow.getHandle(queue).fetchHistory());
});

test('a kind that is slow, and then keeps failing, holds up no other', async () => {
  let fail;
  const stuck = new Promise((_, reject) => {
    fail = reject;
  });
  meters.audit = () => stuck;
  const { body: audit } = await post('', { kind: 'audit', period: '2027-01' });
  await expect
    .poll(async () => (await read(`/${audit.id}`)).progress)
    .toEqual({ step: 'calculating', done: 1, total: 2 });
  await run('2027-02-05', { RETA: 1 });

  fail(new Error('the solver crashed'));
  await expect
    .poll(async () => (await read(`/${audit.id}`)).errors[0]?.message)
    .toContain('the solver crashed');
  await run('2027-02-07', { RETA: 1 });
  expect((await reaches(audit, 'failed')).errors).toMatchObject([{ code: '469' }]);
  expect(await market.operator.read('/metrics')).toContain('linepack_jobs{queue="audit",state="failed"} 1');

  meters.audit = async () => '12';
  await reaches((await post(`/${audit.id}/retry`, {})).body, 'published');
});

test.each([
  [{ kind: 'rates', period: '2027-01' }, 'kind', 'audit, levy'],
  [{ kind: 'levy', period: '2027-01', hub: 'north' }, 'period', 'date'],
  [{ kind: 'levy', period: '2027-01-01' }, 'hub', ''],
  [{ kind: 'levy', period: '2027-01-01', hub: 'north', stage: 'interim' }, 'stage', 'provisional, final'],
  [{ kind: 'audit', period: '2027-01', hub: 'north' }, 'hub', 'Remove it'],
])('the request %j is refused at %s', async (request, field, remedy) => {
  const { status, body } = await post('', request);
  expect([status, body.errors]).toMatchObject([422, [{ field, remedy: expect.stringContaining(remedy) }]]);
});

test('an exported run gives its published reports with no server', async () => {
  await run('2027-02-10', { RETA: 10 }, { hub: 'south' });
  const { id } = await run('2027-02-11', { RETA: 1, RETB: 2 }, { hub: 'south', stage: 'final' });
  expect(await statusOf('RETA', 'GET', `/v1/runs/${id}/inputs`)).toBe(403);
  const headers = { authorization: `Bearer ${market.tokens.GICX}` };
  const zip = await (await fetch(`${market.url}/v1/runs/${id}/inputs`, { headers })).arrayBuffer();
  const folder = await newFolder();
  for (const [name, bytes] of Object.entries(unzipSync(new Uint8Array(zip))))
    writeFileSync(join(folder, name), bytes);

  expect(readFileSync(join(folder, 'market.json'), 'utf8')).not.toContain('gasGates');

  const out = join(folder, 'out');
  await calculateFolder(installed, 'levy', folder, { out });
  const published = await market.operator.all(`/v1/runs/${id}/reports`);
  expect(readdirSync(out).sort()).toEqual(published.map(({ name }) => name).sort());
  for (const { name, path } of published)
    expect(readFileSync(join(out, name), 'utf8')).toBe(await market.operator.read(path));
  await expect(calculateFolder(installed, 'audit', folder, { out })).rejects.toThrow('is a run of levy');
  await expect(calculateFolder(installed, 'rates', folder, { out })).rejects.toThrow(
    'one of: levy, audit, nz-allocation',
  );
});

test('a folder of several days is calculated in order, each from the one before', async () => {
  const [levy] = installed[0].calculations;
  const folder = {
    periods: async ({ paths }) => paths,
    read: async (files, { period }, accrued = {}) => ({
      ok: true,
      value: { units: { RETA: Number(await files.read(period)) }, accrued },
    }),
  };
  const dir = await newFolder();
  const [input, out] = [join(dir, 'input'), join(dir, 'out')];
  mkdirSync(input);
  writeFileSync(join(input, '2027-01-01'), '300');
  writeFileSync(join(input, '2027-01-02'), '40');
  const markets = [{ ...installed[0], calculations: [{ ...levy, folder }] }];
  await calculateFolder(markets, 'levy', input, { out, option: { hub: 'north' } });
  expect(readFileSync(join(out, 'total-2027-01-02.csv'), 'utf8')).toBe('1020\n');
  expect(readFileSync(join(out, 'findings.csv'), 'utf8')).toContain('RETA owes over 1000 cents.');
});
