import { beforeEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../../support/allocation.ts';
import { faultsOf } from '../../../support/http.ts';
import { ownMarket } from '../../support/store.ts';

// RETB's role and TSOA's ended on 31 July, and it is now August.

let market;
let agent;
beforeEach(async () => {
  market = await ownMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  agent = allocating(market);
  const ending = (code, role) => ({ code, roles: [{ role, to: '2025-07-31' }] });
  const { status } = await market.operator.call('PATCH', '/v1/market', {
    participants: [ending('RETB', 'retailer'), ending('TSOA', 'tso')],
  });
  expect(status).toBe(200);
});

const rows = (consumption) => [
  { gasGate: 'TST00100', network: 'NETA', allocationGroup: '6', consumption, historicalEstimate: '0' },
];

test('they send and revise July, meet its deadline, and get its results and reports', async () => {
  await agent.send('TSOA', gas030(100));
  await agent.send('RETA', gas040('RETA', 1550));
  await agent.send('RETB', gas040('RETB', 1000));
  const revised = await market.as('RETB').post(`${API}/gas040`, { period: '2025-07', rows: rows('1550') });
  expect(revised.status).toBe(201);
  expect(await agent.statuses('initialSubmission')).toEqual({ RETA: 'met', RETB: 'met', TSOA: 'met' });

  const { id } = await agent.run();
  expect([await agent.allocated('RETA', id), await agent.allocated('RETB', id)]).toEqual([
    '1550.000',
    '1550.000',
  ]);
  const { items } = await market.as('RETB').read(`${API}/runs/${id}/gates/TST00100`);
  expect(items[0].allocated).toEqual({ RETB: '50.000' });
  expect(await market.as('TSOA').all(`${API}/reports?code=GAR130a`)).toHaveLength(1);
});

test('they may not send August', async () => {
  const json = await market.as('RETB').post(`${API}/gas040`, { period: '2025-08', rows: rows('1') });
  const file = await market.as('TSOA').upload('august.csv', gas030(1, '08/2025'));

  expect(faultsOf(json.body)).toEqual(['107 retailer']);
  expect(file.errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('TSOA was not a transmission system owner in 2025-08'),
  ]);
});

test('a former retailer corrects the contracts of its time, and no later ones', async () => {
  const notify = async (contract) =>
    (await market.as('RETB').post(`${API}/gas020`, { contracts: [contract] })).status;

  expect(await notify({ id: '1200', retailer: 'RETB', to: '2025-07-31' })).toBe(200);
  expect(
    await notify({ id: '1201', retailer: 'RETB', tso: 'TSOA', level: 'default', from: '2025-08-01' }),
  ).toBe(422);
});

test('one that never had the role is still turned away', async () => {
  expect((await market.as('NETA').post(`${API}/gas040`, { period: '2025-07', rows: rows('1') })).status).toBe(
    403,
  );
});
