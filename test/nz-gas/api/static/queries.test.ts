import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { faultsOf } from '../../../support/http.ts';
import { REFERENCE } from '../../../support/market.ts';
import { query } from '../../../support/servers.ts';
import { GNT } from '../../../support/switching.ts';
import { openMarket, ownMarket } from '../../support/store.ts';

let market;
let held;
const KOWHAI = { street: 'Kōwhai Street', suburb: 'Westown', town: 'Hāwera', region: 'Taranaki' };
const ADDRESSES = [
  { ...KOWHAI, number: '10' },
  { ...KOWHAI, number: '9', unit: 'B' },
  { ...KOWHAI, number: '4', town: 'Eltham', suburb: undefined },
  { number: '1', street: "St John's Road", town: 'Eltham', propertyName: 'Kowhai Lodge' },
  { propertyName: '100% Pure_Gas', town: 'Eltham' },
];
const icpAt = (at) => makeIcp(at + 1, 'QU');
const event = (type, values, eventDate = '2027-01-10') => ({ type, eventDate, owner: 'NETA', values });

async function enter(icp, ...events) {
  const { status, body } = await market.operator.post(`/v1/nz/icps/${icp}/events`, { events });
  expect(status, JSON.stringify(body)).toBe(201);
}

async function openRegister(open) {
  const viewer = { code: 'VIEW', name: 'Viewer', roles: ['viewer'] };
  market = await open({
    reference: { ...REFERENCE, participants: [...REFERENCE.participants, viewer] },
  });
  // Thirty in Sandbox, seven streets in turn from Totara Road.
  held = await market.newIcps(30);
  for (const [at, address] of ADDRESSES.entries()) {
    const status = event('status', { status: 'NEW', connectionStatus: 'NEW' });
    await enter(icpAt(at), event('network', { distributor: 'NETA' }), event('address', address), status);
  }
  return { market, held };
}

// A test that changes what a search finds opens another.
let shared;
beforeAll(async () => {
  shared = await openRegister(openMarket);
});
beforeEach(() => {
  ({ market, held } = shared);
});
afterAll(() => shared.market.close());

describe('one line of text', () => {
  const find = (q) => market.as('VIEW').read(`/v1/nz/icps?${new URLSearchParams({ q })}`);

  test.each([
    ['kowhai hawera', [0, 1], false],
    ['Hāwera, 10 KŌWHAI St.', [0], true],
    ['st johns', [3], false],
    ['west*', [0, 1], false],
    ['kowhia stret hawera', [0, 1], true],
    ['9 kowai', [1], true],
    ['100% pure_gas', [4], false],
    ['11 kowhai hawera', [], false],
    ['kwohia', [], false],
    ...['%', '_', '*', '\\', 'k%i', 'elth_m', "') | 'eltham", 'eltham:*&!'].map((text) => [text, [], false]),
  ])('%s', async (q, expected, approximate) => {
    const found = await find(q);
    expect([found.items.map(({ icp }) => icp), found.approximate]).toEqual([
      expected.map(icpAt),
      approximate,
    ]);
  });

  test('finds an ICP by its start, and by its meter or a part of that', async () => {
    const { icp, meterIdentifier } = held[11];
    for (const q of [
      `${icp.slice(0, 12)}-${icp[12]}`,
      meterIdentifier.toLowerCase(),
      meterIdentifier.slice(3),
    ]) {
      expect((await find(q)).items, q).toEqual([
        { icp, address: '12 Rata Terrace, Sandbox', meterIdentifier, retailer: 'RETA', status: 'ACTC' },
      ]);
    }
  });

  test('says when there are more than it shows', async () => {
    const { items, more } = await find('sandbox');
    expect([items.length, more]).toEqual([25, true]);
  });
});

describe('streets', () => {
  const all = (search, as = 'RETA') =>
    market.as(as).all(`/v1/nz/streets?${new URLSearchParams({ limit: 1, ...search })}`);
  const [ELTHAM, HAWERA, SANDBOX, LODGE] = [
    'Kōwhai Street, Eltham',
    'Kōwhai Street, Hāwera',
    'Kowhai Street, Sandbox',
    'Kowhai Lodge, Eltham',
  ];

  test.each([
    [{ name: 'kowhai' }, [ELTHAM, HAWERA, SANDBOX, LODGE]],
    [{ name: 'kow*', town: 'elt*' }, [ELTHAM, LODGE]],
    [{ name: 'kowhia street' }, [ELTHAM, HAWERA, SANDBOX]],
    [{ name: 'kowhai st', town: 'hawra' }, [HAWERA]],
    [{ name: 'kowhai', suburb: 'westown' }, [HAWERA]],
    [{ name: 'kowhai', number: '9', unit: 'b', region: 'taranaki' }, [HAWERA]],
    [{ name: 'kowhai', region: 'Otago' }, []],
    [{ name: 'kowhai', mine: true }, [SANDBOX]],
    [{ name: 'kowhai', activeOrInactive: true }, [SANDBOX]],
    [{ name: '100%' }, ['100% Pure_Gas, Eltham']],
    ...['%', 'k_whai', '*', 'k*whai'].map((name) => [{ name }, []]),
  ])('%o', async (search, expected) => {
    expect((await all(search)).map(({ name, town }) => `${name}, ${town}`)).toEqual(expected);
  });

  test('an ICP is its distributor’s and its meter owner’s too', async () => {
    const counts = ['NETA', 'META', 'RETB'].map(
      async (as) => (await all({ name: 'kowhai', mine: true }, as)).length,
    );
    expect(await Promise.all(counts)).toEqual([4, 1, 0]);
  });

  test('a street leads to its present addresses, by number', async () => {
    await openRegister(ownMarket);
    const [street] = await all({ name: 'kowhai', town: 'hawera' });
    const addresses = async () =>
      (await market.as('VIEW').all(`${street.addresses}&limit=1`)).map(({ address }) => address);
    expect(await addresses()).toEqual([
      'B, 9 Kōwhai Street, Westown, Hāwera',
      '10 Kōwhai Street, Westown, Hāwera',
    ]);
    await enter(icpAt(1), event('address', { street: 'Puriri Place', town: 'Hāwera' }, '2027-02-01'));
    expect(await addresses()).toHaveLength(1);
  });

  test('a search needs a name, and a role that may read the register', async () => {
    expect(faultsOf((await market.as('RETA').get('/v1/nz/streets?town=Eltham')).body)).toEqual(['101 name']);
    expect((await market.as('TSOA').get('/v1/nz/streets?name=kowhai')).status).toBe(403);
  });
});

describe('an ICP', () => {
  test('is found with a dash anywhere, and by its exact meter', async () => {
    const { icp, meterIdentifier } = held[0];
    const viewer = market.as('VIEW');
    expect(await viewer.read(`/v1/nz/icps/${icp.slice(0, 10)}-${icp.slice(10)}`)).toMatchObject({ icp });
    expect((await viewer.read(`/v1/nz/meters/${meterIdentifier}/icps`)).items).toMatchObject([{ icp }]);
    expect((await viewer.read(`/v1/nz/meters/${meterIdentifier.slice(0, -1)}/icps`)).items).toEqual([]);
  });

  test('has a history of events and switch messages, which a viewer may not read', async () => {
    const { icp } = held[1];
    await enter(icp, event('pricing', { networkPriceCategory: 'A1', lossFactorCode: 'L1' }));
    await enter(icp, event('pricing', { networkPriceCategory: 'A2', lossFactorCode: 'L1' }));
    for (const sender of ['RETB', 'RETC'])
      await market.as(sender).post('/v1/nz/switching/gnt', { icp, ...GNT });
    const history = async (filter) =>
      (await market.as('NETA').read(`/v1/nz/icps/${icp}/history?${filter}`)).items.map(
        ({ number, message, sender }) => number ?? `${message} ${sender}`,
      );
    expect(await history('')).toEqual(['GNT RETB', 8, 7, 6, 5, 4, 3, 2, 1]);
    expect(await history('type=pricing&activeOnly=true')).toEqual([8, 2]);
    expect(await history('type=switch')).toEqual(['GNT RETB']);
    expect(await market.as('RETC').read(`/v1/nz/icps/${icp}/events/7`)).toMatchObject({
      state: 'replaced',
      replacedBy: 8,
      ended: { by: 'operator', method: 'online' },
    });
    expect((await market.as('VIEW').get(`/v1/nz/icps/${icp}/history`)).status).toBe(403);
  });

  test('never shows its placeholder retailer', async () => {
    await openRegister(ownMarket);
    const icp = icpAt(2);
    await query(
      market.databaseUrl,
      `insert into nz_icp_events (icp, number, type, event_date, owner, "values", state, created)
       select icp, 4, 'placeholder', event_date, 'META', '{"meterOwner": "META"}', state, created
       from nz_icp_events where icp = '${icp}' and number = 1`,
    );
    const path = `/v1/nz/icps/${icp}`;
    expect(await market.operator.read(path)).toMatchObject({ retailer: null, meterOwner: 'META' });
    for (const list of ['events', 'history'])
      expect((await market.operator.read(`${path}/${list}`)).items).toHaveLength(3);
    expect((await market.operator.get(`${path}/events/4`)).status).toBe(404);
    expect((await market.operator.read(`/v1/nz/icps?q=${icp}`)).items).toMatchObject([{ retailer: null }]);
  });
});
