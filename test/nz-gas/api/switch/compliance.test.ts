import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { faultsOf } from '../../../support/http.ts';
import { newSite } from '../../../support/switching.ts';
import { openMarket } from '../../support/store.ts';

let market;
let silent;
let slow;
let backdated;

// Three GNTs on Monday 1 March 2027 are due on Wednesday the 3rd, and any GTA on Monday the 15th.
// The reports are run on Thursday the 11th, six business days after the 3rd.
beforeAll(async () => {
  market = await openMarket();
  [silent, slow, backdated] = [await newSite(market), await newSite(market), await newSite(market)];
  await silent.send('RETB', 'gnt');
  await slow.send('RETB', 'gnt');
  await backdated.send('RETC', 'gnt', { requestedSwitchDate: '2027-02-25' });
  await backdated.send('RETA', 'gtn');
  await market.moveClock('2027-03-04T10:00:00+13:00');
  await slow.send('RETA', 'gan');
  await market.moveClock('2027-03-11T10:00:00+13:00');
  await vi.waitUntil(() => silent.isIn('breached'), { timeout: 40_000 });
});
afterAll(() => market.close());

const csv = async (code, path) =>
  (await market.as(code).read(`/v1/reports/PR-040/${path}&format=csv`)).trimEnd().split('\r\n');
const rows = async (code, path) => (await csv(code, path)).slice(1);

test('historical detail', async () => {
  const [header, ...details] = await csv('GICX', 'historical-detail?party=both');
  expect(header).toMatch(/^HDR,RSBREACHHD,GREG,GICX,11\/03\/2027,10:\d\d:\d\d,7,$/);
  expect(details).toEqual([
    ...['GAN', 'GNW', 'GTN'].map(
      (type) => `DET,S,${type},RETA,RETB,${silent.icp},01/03/2027,03/03/2027,,6,N`,
    ),
    ...['GAN', 'GNW', 'GTN'].map(
      (type) => `DET,S,${type},RETA,RETB,${slow.icp},01/03/2027,03/03/2027,04/03/2027,1,Y`,
    ),
    `DET,S,NTD,RETC,RETA,${backdated.icp},01/03/2027,01/03/2027,01/03/2027,2,N`,
  ]);
});

test('historical summary', async () => {
  expect(await rows('GICX', 'historical-summary?breachType=GAN')).toEqual([
    'DET,S,GAN,RETA,RETB,2,1,0,1,0,0',
  ]);
  expect(await rows('GICX', 'historical-summary?breachType=GAN&buckets=3')).toEqual([
    'DET,S,GAN,RETA,RETB,2,1,1,0,0,0',
  ]);
});

test('current detail', async () => {
  expect(await rows('RETA', 'current-detail?party=self')).toEqual([
    ...['GAN', 'GNW', 'GTN'].map(
      (type) => `DET,S,${type},RETA,RETB,${silent.icp},01/03/2027,03/03/2027,,6,N`,
    ),
    `DET,S,GTA,RETA,RETB,${slow.icp},01/03/2027,15/03/2027,2,,`,
  ]);
});

test('current summary, as JSON', async () => {
  const report = await market.as('RETB').read('/v1/reports/PR-040/current-summary?buckets=-3,0,5,10');
  expect(report).toMatchObject({ code: 'PR-040', runOn: '2027-03-11', buckets: [-3, 0, 5, 10] });
  expect(
    report.items.map(({ breachType, total, ageing2, ageing4 }) => [breachType, total, ageing2, ageing4]),
  ).toEqual([
    ['GAN', 1, 0, 1],
    ['GNW', 1, 0, 1],
    ['GTA', 1, 1, 0],
    ['GTN', 1, 0, 1],
  ]);
});

test.each([
  ['RETC', 'party=both', 1],
  ['RETB', 'party=self', 0],
  ['RETB', 'party=other', 6],
  ['RETA', 'party=other', 1],
  ['GICX', 'retailer=RETB,RETC&party=self', 1],
  ['GICX', 'from=2027-03-02', 6],
  ['GICX', 'to=2027-03-02', 1],
  ['GICX', 'daysOverdue=2', 4],
  ['GICX', 'switchType=SM', 0],
])('%s asking for %s gets %i rows', async (code, criteria, count) => {
  expect(await rows(code, `historical-detail?${criteria}`)).toHaveLength(count);
});

test('a retailer cannot report on another, and a distributor cannot report at all', async () => {
  expect((await market.as('RETC').get('/v1/reports/PR-040/historical-detail?retailer=RETA')).status).toBe(
    403,
  );
  expect((await market.as('NETA').get('/v1/reports/PR-040/historical-detail')).status).toBe(403);
});

test('buckets must rise', async () => {
  expect(
    faultsOf((await market.operator.get('/v1/reports/PR-040/current-summary?buckets=5,1')).body),
  ).toEqual(['102 buckets']);
});

test('the report list offers each of the four to those who may run it', async () => {
  const listed = async (code) =>
    (await market.as(code).read('/v1/reports')).items.filter((each) => each.code === 'PR-040');
  expect(await listed('NETA')).toEqual([]);
  expect(await listed('RETA')).toHaveLength(4);
  for (const { path } of await listed('RETA')) {
    expect((await market.as('RETA').get(path, { accept: 'text/csv' })).body).toMatch(/^HDR,RSBREACH/);
  }
});

test('criteria that could select nothing are refused, lest they read as no breaches', async () => {
  const { body } = await market.operator.get(
    '/v1/reports/PR-040/historical-detail?retailer=RETZ&from=2027-04-01&to=2027-03-01',
  );
  expect(body.errors.map(({ field }) => field)).toEqual(['retailer', 'to']);
});
