import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../../client/core/index.ts';
import { migrate } from '../../../db/core/migrate.ts';
import { AU_REFERENCE, newMirns, TUESDAY } from '../../support/australia.ts';
import { accepted, actingFor, refusal } from '../../support/departures.ts';
import { openMarket, REFERENCE } from '../../support/market.ts';
import { newDatabase } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

const reference = {
  ...REFERENCE,
  ...AU_REFERENCE,
  participants: [
    ...AU_REFERENCE.participants,
    ...REFERENCE.participants.filter(
      ({ code }) => !AU_REFERENCE.participants.some((each) => each.code === code),
    ),
    { code: 'BODY', name: 'An industry body', roles: [{ role: 'industryBody', market: 'wa' }] },
  ],
};

let market;
/** By market, a case in which RETB is taking a site from RETA. */
const opened = {};
beforeAll(async () => {
  market = await openMarket({ at: TUESDAY, reference });
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  opened['nz-gas'] = { caseId: (await site.latest()).id };
  for (const region of ['wa', 'sa']) {
    const [mirn] = await newMirns(market, 1, { region });
    const request = { ...mirn, changeReason: '0001', proposedDate: '2027-07-13' };
    opened[region] = await accepted(market.as('RETB').post(`/v1/au/${region}/transfers/requests`, request));
  }
});
afterAll(() => market.close());

const listed = async (viewer, query = '') =>
  (await market.as(viewer).all(`/v1/cases${query}`)).map((each) => `${each.market} ${each.id}`);
const named = (...ids) => ids.map((id) => `${id} ${opened[id].caseId}`);

test('the list, the export and the overview can each be kept to one market', async () => {
  expect(await listed('operator')).toEqual(named('sa', 'wa', 'nz-gas'));
  for (const id of ['nz-gas', 'wa']) expect(await listed('RETB', `?market=${id}`)).toEqual(named(id));

  const rows = (await market.operator.read('/v1/cases.csv?market=sa')).trim().split('\r\n').slice(1);
  expect(rows.map((row) => row.split(',')[0])).toEqual([opened.sa.caseId]);

  const [all, wa] = [
    await market.operator.read('/v1/overview'),
    await market.operator.read('/v1/overview?market=wa'),
  ];
  expect([all.counts.open, all.switchesByWeek.at(-1).requested]).toEqual([3, 1]);
  expect([wa.counts.open, wa.switchesByWeek]).toEqual([1, undefined]);
});

test.each(['/v1/cases', '/v1/cases.csv', '/v1/overview'])(
  '%s refuses a market that the store lacks',
  async (path) => {
    const { status, body } = await market.operator.get(`${path}?market=nz`);
    expect([status, body.errors]).toMatchObject([
      422,
      [{ field: 'market', remedy: 'Use one of nz-gas, wa, sa, vic.' }],
    ]);
  },
);

test('an industry body sees the whole of its own market’s cases, and no others', async () => {
  const body = market.as('BODY');
  expect(await listed('BODY')).toEqual(named('wa'));
  expect(await listed('BODY', '?party=RETB')).toEqual(named('wa'));
  expect((await body.read('/v1/overview')).counts.open).toBe(1);
  const deliveries = `/v1/cases/${opened.wa.caseId}/deliveries`;
  expect(await body.read(deliveries)).toEqual(await market.operator.read(deliveries));
  expect((await body.get(`/v1/cases/${opened.sa.caseId}`)).status).toBe(404);
});

test('a role that ends in one market leaves, and holds up, only what is in that market', async () => {
  const amend = (roles, code, query = '') =>
    market.operator.call('PATCH', `/v1/market${query}`, { participants: [{ code, name: code, roles }] });
  const endedInWa = [
    ...['nz-gas', 'sa', 'vic'].map((id) => ({ role: 'retailer', market: id })),
    { role: 'retailer', market: 'wa', to: '2027-07-05' },
  ];
  const { body } = await amend(endedInWa, 'RETA', '?dryRun=true');
  expect(body.roleEndings).toEqual([
    {
      ...{ participant: 'RETA', role: 'retailer', markets: ['wa'], lastDay: '2027-07-05' },
      ...{ openCases: 1, caseIds: [opened.wa.caseId], icps: 0, mirns: 1, allocationDuties: [] },
    },
  ]);
  expect(JSON.stringify(body.warnings)).toContain('stops being a retailer in Western Australia');

  onTestFinished(() => amend(['retailer'], 'RETB'));
  expect((await amend(endedInWa, 'RETB')).status).toBe(200);
  expect(await listed('operator', '?view=stuck')).toEqual(named('wa'));
  const withdrawal = { requestId: opened.sa.messageId };
  const inSa = market.operator.post('/v1/au/sa/transfers/withdrawals', withdrawal, actingFor('RETB'));
  expect(await refusal(inSa)).toBe('403 182');
});

test('cases that were stored without a market are given theirs', async () => {
  const database = openDatabase(await newDatabase(), () => {});
  onTestFinished(database.close);
  await migrate(database, 9);
  const stored = [
    ['nz-switch', { switchType: 'S' }, 'nz-gas'],
    ['nz-allocation', {}, 'nz-gas'],
    ['service-request', { market: 'nz' }, 'nz-gas'],
    ['service-request', { market: 'sa' }, 'sa'],
    ['sawa-transfer', { region: 'wa' }, 'wa'],
    ['enwave-transfer', { region: 'vic' }, 'vic'],
  ];
  for (const [index, [kind, facts]] of stored.entries())
    await database.pool.query(
      `insert into cases (id, kind, subject, stage, open, opened_at, parties, viewers, waiting_on, facts)
       values ($1, $2, '', '', true, now(), '{}', '{}', '{}', $3)`,
      [index, kind, facts],
    );
  await migrate(database);
  const { rows } = await database.pool.query('select market from cases order by sequence');
  expect(rows.map((row) => row.market)).toEqual(stored.map((each) => each[2]));
});
