import { afterEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { caller, faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../support/store.ts';

let market;
let agent;
afterEach(() => market.close());

async function open(options = {}) {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET, ...options });
  agent = allocating(market);
}

test('a repeated trigger runs once, a re-run is known by its reason, and no run overwrites another', async () => {
  await open();
  await agent.sendJuly();
  const triggers = await Promise.all(Array.from({ length: 8 }, () => agent.trigger()));
  expect(new Set(triggers.map(({ id }) => id)).size).toBe(1);
  expect(triggers.filter(({ repeated }) => !repeated)).toHaveLength(1);
  const first = await agent.ended(triggers[0].id);

  await agent.send('RETB', gas040('RETB', 100));
  expect((await agent.trigger()).id).toBe(first.id);
  const second = await agent.run({ rerun: 'RETB corrected' });
  expect((await agent.trigger({ rerun: 'RETB corrected' })).id).toBe(second.id);

  // 310 GJ shared 100 to 300, and then 100 to 100.
  expect([await agent.allocated('RETA', first.id), await agent.allocated('RETA', second.id)]).toEqual([
    '77.500',
    '155.000',
  ]);
  const compare = (code) => market.as(code).read(`${API}/runs/${second.id}/compare?with=${first.id}`);
  expect((await compare('operator')).items).toEqual([
    {
      gasGate: 'TST00100',
      retailer: 'RETA',
      before: '77.500',
      after: '155.000',
      change: '77.500',
      percent: '100.00',
    },
    {
      gasGate: 'TST00100',
      retailer: 'RETB',
      before: '232.500',
      after: '155.000',
      change: '-77.500',
      percent: '-33.33',
    },
  ]);
  expect(JSON.stringify((await compare('RETA')).items)).not.toContain('RETB');
  expect(await agent.report('TSOA', 'code=GAR150')).toEqual(['DET,07/2025,TST00100,No,310.000,310.000']);
});

test('only the agent triggers, only for a month that has ended, and a special only after a run', async () => {
  await open();
  const refusal = async (request, as = 'operator') =>
    faultsOf(
      (await market.as(as).post(`${API}/runs`, { period: '2025-07', stage: 'initial', ...request })).body,
    );
  expect(await refusal({}, 'RETA')).toEqual(['111 null']);
  expect(await refusal({}, 'GICX')).toEqual(['111 null']);
  expect(await refusal({ period: '2025-08' })).toEqual(['402 period']);
  expect(await refusal({ period: '07/2025', stage: 'first' })).toEqual(['102 period', '102 stage']);
  expect(await refusal({ stage: 'special' })).toEqual(['420 period']);

  await agent.sendJuly();
  await agent.run();
  expect(await refusal({ stage: 'special', replaces: 'interim' })).toEqual(['420 period']);
  await agent.run({ stage: 'interim' });
  const special = await agent.run({ stage: 'special', replaces: 'interim' });
  expect(await agent.report('GICX', `code=GAR160&run=${special.id}`)).toEqual([
    'DET,07/2025,S,RETA,77.500',
    'DET,07/2025,S,RETB,232.500',
  ]);
});

test('a gate with no annual factor stops the run, publishes nothing, and leaves the case stuck until it is run again', async () => {
  const annualFactors = [{ gasGate: 'TST00100', aufg: '1', to: '2024-09-30' }];
  await open({ reference: { ...SMALL_MARKET, annualFactors } });
  await agent.sendJuly();
  await market.moveClock('2025-08-07T12:30:00+12:00');
  await expect.poll(agent.runs).toEqual(['2025-07 initial failed']);
  const [{ id, errors }] = await market.operator.all(`${API}/runs`);
  expect(errors).toMatchObject([{ code: '460', message: expect.stringContaining('TST00100') }]);
  expect(await market.operator.all(`${API}/reports?run=${id}`)).toEqual([]);
  expect((await market.operator.get(`${API}/runs/${id}/gates`)).status).toBe(404);
  expect((await agent.cycle()).stuck).toMatchObject({ mustAct: ['operator'] });
  expect(await agent.statuses('initialAllocation')).toEqual({ ALLA: 'breached' });

  await market.operator.call('PATCH', '/v1/market', {
    annualFactors: [{ gasGate: 'TST00100', aufg: '1', from: '2024-10-01' }],
  });
  expect(await agent.run()).toMatchObject({ status: 'published' });
  expect((await agent.cycle()).stuck).toBeNull();
  expect(await agent.report('GICX', 'code=GAR120')).toEqual([
    expect.stringContaining(',ALLA,Deadline missed,initialAllocation'),
  ]);
});

test('a month loaded for its history is run only by trigger, and serves the next month’s estimates', async () => {
  await open({ at: '2027-03-01T09:00:00+13:00' });
  await agent.send('TSOA', gas030(10, '06/2025', 30));
  await agent.send('RETA', gas040('RETA', 100, '06/2025'));
  await agent.send('RETB', gas040('RETB', 180, '06/2025'));
  await agent.send('TSOA', gas030(15));
  await agent.send('RETA', gas040('RETA', 150));
  expect(await agent.runs()).toEqual([]);
  expect(await agent.cycle()).toMatchObject({ open: false, deadlines: [] });

  await agent.run();
  // 180 × 31/30 × 465/300
  expect(await agent.report('GICX', 'code=GAR170')).toContain(
    'DET,07/2025,I,NETA,TST00100,RETB,AllocGroup 6,288.300,E',
  );
});

test('consent and exemption decide what a distributor, a TSO and the public see', async () => {
  const consents = ['NETA', 'TSOA'].map((recipient) => ({ retailer: 'RETB', recipient }));
  const gasGates = [{ ...SMALL_MARKET.gasGates[0], publicationExempt: true }];
  await open({ reference: { ...SMALL_MARKET, consents, gasGates } });
  await agent.sendJuly();
  await agent.run();
  expect(await agent.report('NETA', 'code=GAR020')).toEqual([
    'DET,07/2025,I,RETB,TST00100,NETA,6,232.500,-67.500,',
  ]);
  expect(await agent.report('TSOA', 'code=GAR170b')).toEqual([
    'DET,07/2025,I,NETA,TST00100,RETB,AllocGroup 6,300.000,',
  ]);
  const anyone = caller(market.url);
  const reports = await anyone.all('/v1/public/reports');
  expect(reports).toHaveLength(2);
  for (const { path } of reports) expect(await anyone.read(path)).not.toContain('TST00100');
});

test('with no worker a trigger is kept, and the run is made when one returns', async () => {
  await open({ verdictWaitMs: 1000 });
  await agent.sendJuly();
  await market.stopWorker();
  const { id, status, progress } = await agent.trigger();
  expect([status, progress.step]).toEqual(['running', 'queued']);
  await market.startWorker();
  expect(await agent.ended(id)).toMatchObject({ status: 'published' });
});

test('the allocation agent sees who still owes, and a retailer cannot learn it by filtering', async () => {
  const participants = [
    ...SMALL_MARKET.participants,
    { code: 'ALLA', name: 'Agent', roles: ['allocationAgent'] },
  ];
  await open({ reference: { ...SMALL_MARKET, participants } });
  await agent.send('RETA', gas040('RETA', 100));
  expect((await agent.cycle('2025-07', 'ALLA')).waitingOn).toEqual(['RETB', 'TSOA']);
  const found = async (as) => (await market.as(as).all('/v1/cases?party=RETB')).length;
  expect([await found('ALLA'), await found('RETA')]).toEqual([1, 0]);
});
