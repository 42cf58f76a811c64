import { afterEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { caller, faultsOf } from '../../../support/http.ts';
import { controlling } from '../../support/jobs.ts';
import { openMarket } from '../../support/store.ts';

const JULY = { period: '2025-07', stage: 'initial' };
const HOLDING = { ...SMALL_MARKET, allocationLimits: [{ holdOnFindings: true }] };

let market;
let agent;
let jobs;
afterEach(() => market.close());

async function open(options = {}) {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET, ...options });
  [agent, jobs] = [allocating(market), controlling(market)];
}

const summaries = async (type, as) =>
  (await agent.cycle('2025-07', as)).timeline
    .filter((entry) => entry.type === type)
    .map((entry) => entry.summary);
const audited = async () =>
  (await market.operator.all('/v1/companies/operator/audit')).map(({ action }) => action);

test('an impossible quantity is published on time by default, with a finding that no retailer sees', async () => {
  await open();
  await agent.sendJuly(1_550_000, 1550, 100);
  const run = await agent.run();
  // (3,100 − 1,551,550) / 3,100
  expect(run).toMatchObject({
    status: 'published',
    hold: null,
    findings: [{ check: 'ufg', subject: 'TST00100', value: '-49950.00', limit: '10' }],
  });
  expect(await summaries('findings')).toEqual([
    expect.stringContaining('UFG at TST00100 is -1548450.000 GJ'),
  ]);
  expect((await jobs.read(run.id, 'RETB')).findings).toEqual([]);
  expect(await summaries('findings', 'RETB')).toEqual([]);

  await agent.send('RETA', gas040('RETA', 1550));
  const interim = await agent.run({ stage: 'interim' });
  const about = async (as) =>
    (await jobs.read(interim.id, as)).findings.map(({ participant }) => participant);
  expect([await about('GICX'), await about('RETB'), await about('TSOA')]).toEqual([
    ['RETA', 'RETB'],
    ['RETB'],
    [],
  ]);
  expect(JSON.stringify(await market.as('RETB').all(`${API}/runs`))).not.toContain('RETA');
});

test('a timetabled run that its findings hold publishes nothing, breaches, and is published once approved', async () => {
  await open({ reference: HOLDING });
  await agent.sendJuly();
  await market.moveClock('2025-08-07T12:30:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial held']);
  const [{ id, hold }] = await market.operator.all(`${API}/runs?attention=true`);
  expect(hold).toMatchObject({ by: null, reason: 'It has 1 finding' });
  expect(await agent.statuses('initialAllocation')).toEqual({ ALLA: 'breached' });
  expect((await agent.cycle()).stuck).toMatchObject({
    mustAct: ['operator'],
    reason: expect.stringContaining('is held'),
  });
  expect(await jobs.troubles()).toEqual([expect.stringMatching(`^warning: .* are held.*: ${id}$`)]);

  expect(await market.operator.all(`${API}/reports?run=${id}`)).toEqual([]);
  expect(await caller(market.url).all(`/v1/public/reports?run=${id}`)).toEqual([]);
  expect(await market.as('RETA').mail('GAR010')).toEqual([]);
  expect(await market.operator.all(`${API}/ufg`)).toEqual([]);
  const gates = async (as) => (await market.as(as).get(`${API}/runs/${id}/gates`)).status;
  expect([await gates('operator'), await gates('RETA'), await gates('GICX')]).toEqual([200, 404, 404]);

  for (const as of ['RETA', 'GICX'])
    for (const action of ['approve', 'cancel', 'retry', 'hold'])
      expect((await market.as(as).post(`${API}/runs/${id}/${action}`, { reason: 'Mine' })).status).toBe(403);
  expect(faultsOf((await market.operator.post(`${API}/runs/${id}/approve`, {})).body)).toEqual([
    '101 reason',
  ]);

  // What comes after the run took its inputs is not in what is approved.
  await agent.send('RETB', gas040('RETB', 100));
  await jobs.act('approve', id, 'RETB confirmed 300');
  await jobs.reaches(id, 'published');
  await jobs.act('approve', id, 'RETB confirmed 300');
  expect(await agent.allocated('RETA', id)).toBe('77.500');
  expect(await market.as('RETA').mail('GAR010')).toHaveLength(1);
  const approved = `Run ${id}, the initial allocation, was approved: RETB confirmed 300`;
  expect(await summaries('runApproved')).toEqual([approved]);
  expect(await summaries('findings')).toHaveLength(1);
  expect(await audited()).toContain(`AL-2025-07: ${approved}`);
  expect(await agent.statuses('initialAllocation')).toEqual({ ALLA: 'breached' });
  expect([(await agent.cycle()).stuck, await jobs.troubles()]).toEqual([null, []]);
  expect(JSON.stringify([await jobs.read(id, 'RETA'), await agent.cycle('2025-07', 'RETA')])).not.toContain(
    'RETB',
  );
  const late = await market.operator.post(`${API}/runs/${id}/cancel`, { reason: 'Too late' });
  expect(faultsOf(late.body)).toEqual(['421 null']);
});

test('a re-run’s reason runs again after a new submission or new reference data, and only then', async () => {
  await open();
  await agent.sendJuly();
  const rerun = async () => (await agent.run({ rerun: 'Corrected' })).id;
  const ids = [await rerun(), await rerun()];
  await agent.send('RETB', gas040('RETB', 100));
  ids.push(await rerun(), await rerun());
  await market.operator.call('PATCH', '/v1/market', { allocationLimits: [{ ufgPercent: '50' }] });
  ids.push(await rerun(), await rerun());
  expect(ids).toEqual(['1', '1', '2', '2', '3', '3']);
  // 110 of 310
  expect([(await jobs.read(2)).findings.map(({ check }) => check), (await jobs.read(3)).findings]).toEqual([
    ['ufg', 'change', 'change'],
    [],
  ]);
});

test('a held run holds up no other month or report, and a sound re-run takes its place', async () => {
  await open({ at: '2027-03-01T09:00:00+13:00', reference: HOLDING });
  await agent.send('TSOA', gas030(10));
  await agent.send('RETA', gas040('RETA', 100));
  const held = await agent.run();
  expect(held.status).toBe('held');

  await agent.send('TSOA', gas030(10, '06/2025', 30));
  for (const retailer of ['RETA', 'RETB']) await agent.send(retailer, gas040(retailer, 150, '06/2025'));
  expect((await agent.run({ period: '2025-06' })).status).toBe('published');
  const report = await market.operator.post(`${API}/reports`, { code: 'GAR080', period: '2025-07' });
  await jobs.reaches(report.body.id, 'published');
  // That RETB sent nothing for July is for the held run to report.
  expect(await market.operator.all(`${API}/reports?code=GAR120`)).toEqual([]);
  expect(await agent.trigger()).toMatchObject({ id: held.id, status: 'held', repeated: true });

  await agent.send('RETB', gas040('RETB', 210));
  const rerun = await agent.run({ rerun: 'RETB has sent July' });
  expect(rerun).toMatchObject({ status: 'published', findings: [] });
  expect(await jobs.read(held.id)).toMatchObject({
    status: 'cancelled',
    cancellation: { by: null, reason: `Run ${rerun.id} was published in its place` },
  });
  const approval = await market.operator.post(`${API}/runs/${held.id}/approve`, { reason: 'Stale' });
  expect(faultsOf(approval.body)).toEqual(['421 null']);
});

test('a stage held beforehand stays held through a cancellation and a retry, until a run is approved', async () => {
  await open();
  await agent.sendJuly(100, 210);
  expect((await market.as('RETA').post(`${API}/holds`, { ...JULY, reason: 'Mine' })).status).toBe(403);
  expect((await market.as('RETA').get(`${API}/holds`)).status).toBe(403);
  await market.operator.post(`${API}/holds`, { ...JULY, reason: 'RETA looks low' });
  await market.moveClock('2025-08-07T11:56:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial held']);
  const [first] = await market.operator.all(`${API}/runs`);
  expect(first).toMatchObject({ findings: [], hold: { by: 'operator', reason: 'RETA looks low' } });
  expect(await agent.statuses('initialAllocation')).toEqual({ ALLA: 'running' });

  await jobs.act('cancel', first.id, 'RETA will send it again');
  await expect.poll(async () => (await agent.cycle()).stuck?.reason).toMatch(/was cancelled/);
  await market.moveClock('2025-08-07T14:00:00+12:00');
  await expect.poll(() => agent.statuses('initialAllocation')).toEqual({ ALLA: 'breached' });
  expect(await agent.runs()).toEqual(['2025-07 initial cancelled']);
  expect(await audited()).toContainEqual(expect.stringContaining('was cancelled: RETA will send it again'));

  const second = await jobs.act('retry', first.id);
  await jobs.reaches(second.id, 'held');
  await jobs.act('approve', second.id);
  await jobs.reaches(second.id, 'published');
  expect(await market.operator.all(`${API}/holds`)).toEqual([]);
});

test('one run can be held as it is triggered or queued, a re-run does not get round that, and a hold can be lifted', async () => {
  await open({ verdictWaitMs: 1000 });
  await agent.sendJuly(100, 210);
  expect((await agent.run({ hold: 'A first look' })).status).toBe('held');
  const rerun = await agent.run({ rerun: 'Again' });
  expect(rerun).toMatchObject({ status: 'held', hold: { reason: 'A first look' } });

  const final = { period: '2025-07', stage: 'final', reason: 'Checking' };
  await market.operator.post(`${API}/holds`, final);
  expect((await market.operator.post(`${API}/holds/lift`, final)).status).toBe(200);
  expect((await market.operator.post(`${API}/holds/lift`, final)).status).toBe(404);

  await market.stopWorker();
  const interim = await agent.trigger({ stage: 'interim' });
  await jobs.act('hold', interim.id);
  await market.startWorker();
  await jobs.reaches(interim.id, 'held');
  expect((await agent.run({ stage: 'final' })).status).toBe('published');
});
