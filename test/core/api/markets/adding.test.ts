import { expect, onTestFinished, test } from 'vitest';
import { actAs, sendMeterData } from '../../../../client/index.ts';
import { AU_REFERENCE, aseXml, changeRequest, TUESDAY } from '../../../support/australia.ts';
import { faultsOf } from '../../../support/http.ts';
import { openMarket } from '../../../support/market.ts';
import { newSite } from '../../../support/switching.ts';

async function openWa(settings = {}) {
  const market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE, markets: ['wa'], ...settings });
  onTestFinished(() => market.close());
  return market;
}

const amend = (market, body) => market.operator.call('PATCH', '/v1/market', body);
const warningsOf = ({ body }) => faultsOf({ errors: body.warnings ?? [] });

test('a market added to a running store gets its routes and timetables, and nobody gains a role', async () => {
  const market = await openWa();
  const { operator, store, temporal } = market;
  const hasSchedule = () =>
    temporal.schedule
      .getHandle(`nz-allocation-timetable-market-${store.id}`)
      .describe()
      .then(Boolean, () => false);
  await amend(market, { annualFactors: [{ gasGate: 'TST00100', aufg: '1.01' }] });
  expect((await market.as('RETA').read('/v1/markets')).items).toEqual([
    { id: 'wa', name: 'Western Australia', calendar: 'wa', timeZone: 'Australia/Perth' },
  ]);
  expect((await operator.get('/v1/nz/meter-locations')).status).toBe(404);
  expect(await hasSchedule()).toBe(false);

  expect((await market.as('RETA').post('/v1/markets', { id: 'nz-gas' })).status).toBe(403);
  const added = await operator.post('/v1/markets', { id: ' NZ-Gas' });
  expect([added.status, added.body.id, warningsOf(added)]).toEqual([201, 'nz-gas', ['163 null']]);
  expect(added.body.warnings[0].message).toContain('RETA, RETB');
  expect((await market.as('RETA').read('/v1/me')).rolesByMarket).toEqual({ 'nz-gas': [], wa: ['retailer'] });
  expect((await market.as('RETB').post('/v1/nz/switching/gnt', {})).status).toBe(403);
  await expect.poll(hasSchedule, { timeout: 30_000 }).toBe(true);

  const widened = await amend(market, { participants: AU_REFERENCE.participants });
  expect(warningsOf(widened)).toContain('164 participants[0].roles[0]');
  await (await newSite(market)).send('RETB', 'gnt');

  expect(await operator.post('/v1/markets', { id: 'nz-gas' })).toMatchObject({
    status: 200,
    body: { added: false },
  });
  const trail = await operator.all('/v1/companies/operator/audit');
  expect(trail.filter(({ action }) => action === 'Added the market nz-gas')).toHaveLength(1);
});

test('a market can be prepared before it is added, and takes nothing until then', async () => {
  const market = await openWa({ worker: false });
  const prepared = await amend(market, {
    participants: [{ code: 'CROW', name: 'Crow', roles: [{ role: 'retailer', market: 'sa' }] }],
    gasZones: AU_REFERENCE.gasZones.slice(0, 2),
  });
  expect(warningsOf(prepared)).toEqual(['162 participants[0].roles[0]', '162 gasZones']);

  const request = changeRequest({ mirn: '5500000001', checksum: 1 }, '0001', '2027-07-13');
  const file = await market
    .as('RETB')
    .upload('a.xml', aseXml('RETB', 'CATS', request, { market: 'SAGAS', to: 'REMCO' }));
  expect([file.accepted, file.errors[0].message]).toEqual([0, expect.stringMatching(/does not run/)]);
  const reads = sendMeterData(await actAs(market.engine, 'NETA'), { region: 'sa', body: {} });
  await expect(reads).rejects.toThrow(/does not run/);

  const unknown = await market.operator.post('/v1/markets', { id: 'tas' });
  expect(unknown.body.errors).toMatchObject([{ field: 'id', remedy: 'Use one of nz-gas, wa, sa, vic.' }]);

  // Neither of two requests at once may undo the other.
  const [sa] = await Promise.all(['sa', 'vic'].map((id) => market.operator.post('/v1/markets', { id })));
  expect(sa.body.warnings).toContainEqual(
    expect.objectContaining({ code: '164', message: expect.stringContaining('CROW') }),
  );
  const { items } = await market.operator.read('/v1/participants');
  const rolesOf = (code) => items.find((each) => each.code === code).rolesByMarket;
  expect(rolesOf('CROW')).toEqual({ wa: [], sa: ['retailer'], vic: [] });
  expect(rolesOf('RETA')).toEqual({ wa: ['retailer'], sa: [], vic: [] });
});
