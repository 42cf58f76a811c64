import { afterAll, beforeAll, expect, test } from 'vitest';
import { faultsOf } from '../../support/http.ts';
import { GNT, newSite } from '../../support/switching.ts';
import { openMarket } from '../support/store.ts';

let market;
beforeAll(async () => {
  market = await openMarket();
});
afterAll(() => market.close());

const enter = (icp, ...events) => market.operator.post(`/v1/nz/icps/${icp}/events`, { events });
const status = (eventDate, owner, code, connectionStatus) => ({
  type: 'status',
  eventDate,
  owner,
  values: { status: code, connectionStatus },
});

test('a sandbox ICP is active, in group 6, and has been held for a year', async () => {
  const { icp, retailer } = await newSite(market);
  expect(await market.as('RETB').read(`/v1/nz/icps/${icp}`)).toMatchObject({
    icp,
    status: 'ACTC',
    retailer: 'RETA',
    allocationGroup: '6',
    gasGate: 'TST00100',
  });
  expect(await retailer('2026-03-01')).toBe('RETA');
  expect((await market.operator.get(`/v1/nz/icps/${icp}?on=2026-02-28`)).status).toBe(404);
  const { items } = await market.operator.read(`/v1/nz/icps/${icp}/events`);
  expect(items.map(({ type }) => type).sort()).toEqual([
    'address',
    'metering',
    'network',
    'pricing',
    'retailer',
    'status',
  ]);
});

test('an event is replaced, then reversed, and the history keeps both', async () => {
  const { icp } = await newSite(market);
  const statusOn = async (on) => (await market.operator.read(`/v1/nz/icps/${icp}?on=${on}`)).status;
  await enter(icp, status('2027-01-10', 'RETA', 'ACTV', 'GAS'));
  await enter(icp, status('2027-01-10', 'RETA', 'INACT', 'GVC'));
  expect([await statusOn('2027-01-09'), await statusOn('2027-01-10')]).toEqual(['ACTC', 'INACT']);

  const { body } = await market.operator.post(`/v1/nz/icps/${icp}/events/8/reversal`);
  expect(await statusOn('2027-01-10')).toBe('ACTC');
  expect(body).toEqual(await market.operator.read(`/v1/nz/icps/${icp}/events`));
  expect(body.items.slice(6)).toMatchObject([
    { number: 7, state: 'replaced', replacedBy: 8, ended: { by: 'operator' } },
    { number: 8, state: 'reversed', replacedBy: null, ended: { by: 'operator' } },
  ]);
});

test('events go in all or none', async () => {
  const { icp } = await newSite(market);
  const { body } = await enter(
    icp,
    status('2027-01-10', 'RETA', 'ACTV', 'GAS'),
    status('2027-03-02', 'RETA', 'ACTC', 'GAS'),
  );
  expect(faultsOf(body)).toEqual(['203 events[1].eventDate']);
  expect((await market.operator.read(`/v1/nz/icps/${icp}/events`)).items).toHaveLength(6);
});

test('an ICP that no retailer has taken up cannot be switched', async () => {
  const icp = '0230994599FD1B4';
  const created = await enter(
    icp,
    { type: 'network', eventDate: '2027-01-10', owner: 'NETA', values: { distributor: 'NETA' } },
    {
      type: 'address',
      eventDate: '2027-01-10',
      owner: 'NETA',
      values: { street: 'Rimu Road', town: 'Hawera' },
    },
    status('2027-01-10', 'NETA', 'NEW', 'NEW'),
  );
  expect(created.status).toBe(201);
  expect(faultsOf((await market.as('RETB').post('/v1/nz/switching/gnt', { icp, ...GNT })).body)).toEqual([
    '301 icp',
  ]);
});

test('a mistyped ICP is told from an unknown one', async () => {
  const faultFor = async (icp) => faultsOf((await market.operator.get(`/v1/nz/icps/${icp}`)).body);
  expect([
    await faultFor('0230994598FDDF1'),
    await faultFor('0230994598FDDF2'),
    await faultFor('nonsense'),
  ]).toEqual([['202 icp'], ['201 icp'], ['102 icp']]);
});
