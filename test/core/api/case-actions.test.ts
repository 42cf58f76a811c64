import { beforeEach, expect, test } from 'vitest';
import { warnOfDeadlines } from '../../../client/core/pollers/deadline-warnings.ts';
import { faultsOf } from '../../support/http.ts';
import { ownMarket } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';

let market;
let site;
let path;
beforeEach(async () => {
  market = await ownMarket({ at: '2027-03-04T09:00:00+13:00' });
  site = await newSite(market);
  path = `/v1/cases/${(await site.send('RETB', 'gnt')).caseId}`;
});

const reminders = async (code) =>
  (await market.as(code).mail('RSREMIND')).map(({ rows }) => rows[1].split(',').toSpliced(2, 2).join());

test('the party that owes is warned once, on the Friday before a Monday deadline', async () => {
  await warnOfDeadlines(market.engine);
  expect(await reminders('RETA')).toEqual([]);
  await market.moveClock('2027-03-05T00:00:01+13:00');
  await expect.poll(() => reminders('RETA')).toEqual([expect.stringMatching(/^DET,W,G\w\w,08\/03\/2027,,$/)]);
  await warnOfDeadlines(market.engine);
  expect([(await reminders('RETA')).length, await reminders('RETB')]).toEqual([1, []]);
});

test('only the operator reminds, resends, restarts and notes, and each is audited', async () => {
  const [delivery] = (await market.operator.all(`${path}/deliveries`)).filter(
    ({ type }) => type === 'RSSWITCHGNT',
  );
  const actions = [
    ['reminders', { note: 'Please answer' }],
    [`deliveries/${delivery.id}/resend`],
    ['restart'],
    ['notes', { text: 'Rang them' }],
  ];
  for (const [action, body] of actions) {
    for (const code of ['RETA', 'GICX'])
      expect((await market.as(code).post(`${path}/${action}`, body)).status, action).toBe(403);
    expect((await market.operator.post(`${path}/${action}`, body)).status, action).toBe(200);
  }
  expect((await reminders('RETA')).at(-1)).toBe('DET,R,GAN,08/03/2027,,Please answer');
  const [first, again] = await market.as('RETA').mail('RSSWITCHGNT');
  expect(again.rows).toEqual(first.rows);
  expect(faultsOf((await market.operator.post(`${path}/reminders`, { to: 'RETB' })).body)).toEqual([
    '114 to',
  ]);

  const types = async (code) => (await market.as(code).read(path)).timeline.map(({ type }) => type);
  expect(await types('operator')).toEqual(['GNT', 'reminder', 'resent', 'restarted', 'note']);
  expect(await types('RETA')).not.toContain('note');
  expect(
    (await market.operator.all('/v1/companies/operator/audit')).filter(({ action }) =>
      action.startsWith('SW-'),
    ),
  ).toHaveLength(4);
});

test('a party sees only its own deliveries, and an outsider none', async () => {
  const [theirs] = await market.as('RETA').all(`${path}/deliveries`);
  expect((await market.as('RETB').all(`${path}/deliveries`)).map(({ type }) => type)).toEqual(['RSACK']);
  expect((await market.as('RETB').get(`${path}/deliveries/${theirs.id}`)).status).toBe(404);
  for (const part of ['deliveries', 'counting'])
    expect((await market.as('RETC').get(`${path}/${part}`)).status).toBe(404);
});

test('the restarted workflow keeps its deadline, which the overview, the search and the export then show', async () => {
  expect((await market.operator.post(`${path}/restart`)).status).toBe(200);
  await market.moveClock('2027-03-11T09:00:00+13:00');
  await expect.poll(site.statuses).toMatchObject({ GAN: 'breached' });
  // Three breaches of one missed answer are one case, three business days overdue.
  expect(await market.operator.read('/v1/overview')).toMatchObject({
    counts: { open: 1, overdue: 1 },
    breaches: [{ participant: 'RETA', byAge: [0, 1, 0, 0] }],
  });
  expect(await market.as('RETC').read('/v1/overview')).toMatchObject({ counts: { open: 0 }, breaches: [] });

  const { id, subject } = await site.latest();
  const { address, metering } = await market.operator.read(`/v1/nz/icps/${subject}`);
  const found = async (q, as = 'operator') =>
    (await market.as(as).all(`/v1/cases?q=${encodeURIComponent(q)}`)).length;
  const searches = [
    id,
    subject.slice(0, 11),
    `${address.town}, ${address.street}`.toLowerCase(),
    metering.meterIdentifier,
    '%',
    'Nowhere Road',
  ];
  expect(await Promise.all(searches.map((q) => found(q)))).toEqual([1, 1, 1, 1, 0, 0]);
  expect(await found(subject, 'RETC')).toBe(0);
  expect((await market.operator.read('/v1/cases.csv?view=overdue')).split('\r\n')[1]).toMatch(
    /^SW-1,nz-switch,\w+,requested,Y,.*,RETA,2027-03-08,GAN GTN GNW,3,$/,
  );
});
