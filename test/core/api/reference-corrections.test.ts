import { beforeEach, expect, test } from 'vitest';
import { API, allocating, EARLY_AUGUST, SMALL_MARKET } from '../../support/allocation.ts';
import { ownMarket } from '../../support/market.ts';

const KEY = { gasGate: 'TST00100', from: '2025-10-01' };
const FACTOR = {
  ...KEY,
  to: '2026-09-30',
  aufg: '1.0200',
  g1m: true,
  calculated: { touProportion: '0.9000', volatileMonths: 3 },
};

let market;
beforeEach(async () => {
  const participants = [
    ...SMALL_MARKET.participants.filter(({ code }) => code !== 'GICX'),
    { code: 'GICX', name: 'Industry body', roles: ['industryBody'] },
  ];
  market = await ownMarket({
    at: EARLY_AUGUST,
    reference: { ...SMALL_MARKET, participants, annualFactors: [FACTOR] },
  });
});

test('GAS010 with only a corrected AUFG changes only the factor in GAR090', async () => {
  const posted = await market
    .as('GICX')
    .post(`${API}/gas010`, { annualFactors: [{ ...KEY, aufg: '1.03', assessment: 'C' }] });
  expect(posted.status).toBe(200);
  const agent = allocating(market);
  const { body } = await market.operator.post(`${API}/reports`, { code: 'GAR090', period: '2025-06' });
  await agent.ended(body.id);

  expect(await agent.report('RETA', `code=GAR090&run=${body.id}`)).toEqual([
    'DET,01/10/2025,30/09/2026,TST00100,NETA,1.0300,C,Y,0.9000,3',
  ]);
});

test('GAS020 ends a contract by its key alone, and reopens it when it is given again', async () => {
  const notify = async (contract) =>
    (await market.as('RETA').post(`${API}/gas020`, { contracts: [contract] })).body.contracts;
  const [whole] = SMALL_MARKET.contracts;

  expect(await notify({ id: whole.id, retailer: 'RETA', to: '2025-12-31' })).toEqual([
    { ...whole, to: '2025-12-31' },
  ]);
  expect(await notify(whole)).toEqual([whole]);
});

test('a static table’s route corrects an entry, and null clears a field', async () => {
  const put = async (entry) =>
    (await market.operator.post('/v1/nz/static/profiles', { code: 'S009', from: '2025-01-01', ...entry }))
      .body;
  await put({ description: 'Bakeries', retailers: ['RETA'], owner: 'RETA' });
  const corrected = await put({ retailers: ['RETA', 'RETB'], owner: null });

  expect(corrected).toMatchObject({ description: 'Bakeries', retailers: ['RETA', 'RETB'] });
  expect(corrected.owner).toBeUndefined();
});

test('an owner’s change of a code keeps what it does not name', async () => {
  async function change(fields) {
    const changes = [{ owner: 'NETA', code: 'LF9', from: '2025-01-01', ...fields }];
    const { body } = await market.as('NETA').post('/v1/nz/static/loss-factor-codes', { changes });
    const { description, to } = body.items.find(({ code }) => code === 'LF9');
    return [description, to];
  }
  await change({ description: 'Rural' });

  expect(await change({ to: '2026-01-01' })).toEqual(['Rural', '2026-01-01']);
  expect(await change({ description: 'Town' })).toEqual(['Town', '2026-01-01']);
  expect(await change({ description: null, to: null })).toEqual([undefined, undefined]);
});
