import { afterEach, expect, test } from 'vitest';
import { incidents } from '../../../db/nz-gas/allocation/tables.ts';
import { MOVE_IN } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { allocating, EARLY_AUGUST, gas030, gas040, SMALL_MARKET } from '../../support/allocation.ts';
import { AU_REFERENCE, newMirns, reaches, TUESDAY } from '../../support/australia.ts';
import { openMarket } from '../../support/market.ts';
import { newSite } from '../../support/switching.ts';

let market;
afterEach(() => market.close());

const SLOW = { timeout: 40_000 };
const dayOf = (calendar, date) => `/v1/calendars/${calendar}/days/${date}`;
const declare = async (calendar, date) =>
  (await market.operator.put(dayOf(calendar, date), { businessDay: false, reason: 'Cyclone' })).body;
const breachesIn = async (report) =>
  (await market.operator.read(`/v1/reports/PR-040/${report}?format=csv`)).trimEnd().split('\r\n').slice(1);

test('a due day declared a holiday lifts a switch’s breaches from PR-040, until it is taken back', async () => {
  market = await openMarket();
  const [answered, completed, silent, distant] = [
    await newSite(market),
    await newSite(market),
    await newSite(market),
    await newSite(market),
  ];
  for (const site of [answered, completed, silent, distant]) await site.send('RETB', 'gnt');
  await distant.send('RETA', 'gan', { expectedSwitchDate: '2027-03-16' });
  await market.moveClock('2027-03-04T10:00:00+13:00');
  await answered.send('RETA', 'gan');
  await completed.send('RETA', 'gtn');
  await expect.poll(() => breachesIn('historical-detail'), SLOW).toHaveLength(10);

  await declare('nz', '2027-03-03');

  expect(await breachesIn('historical-detail')).toEqual([]);
  expect((await breachesIn('current-detail')).filter((row) => row.includes(',AND,'))).toEqual([]);
  expect(await completed.statuses()).toEqual({ GAN: 'met', GTN: 'met', GNW: 'met' });
  expect(await silent.deadline('GAN')).toMatchObject({ status: 'running', dueDate: '2027-03-04' });
  const lifted = (await answered.latest()).timeline.filter(({ type }) => type === 'breachCleared');
  expect(lifted.map(({ summary }) => summary)).toEqual(
    Array(3).fill(expect.stringContaining('2027-03-03 is no longer a business day (Cyclone)')),
  );

  await market.moveClock('2027-03-05T00:00:01+13:00');
  await expect.poll(async () => (await silent.deadline('GAN')).status, SLOW).toBe('breached');

  await market.operator.call('DELETE', dayOf('nz', '2027-03-03'));
  expect(await breachesIn('historical-detail')).toHaveLength(10);
  expect(await silent.deadline('GAN')).toMatchObject({ dueDate: '2027-03-03', daysOverdue: 2 });
});

test('an allocation duty’s incident is withdrawn, and a duty that runs again is timed again', async () => {
  market = await openMarket({ at: EARLY_AUGUST, reference: SMALL_MARKET });
  const agent = allocating(market);
  const statuses = () => agent.statuses('initialSubmission');
  await agent.send('TSOA', gas030(10));
  await market.moveClock('2025-08-06T15:00:00+12:00');
  await expect.poll(statuses, SLOW).toEqual({ RETA: 'breached', RETB: 'breached', TSOA: 'met' });
  await agent.send('RETA', gas040('RETA', 100));

  await declare('nz', '2025-08-05');

  expect(await statuses()).toEqual({ RETA: 'met', RETB: 'running', TSOA: 'met' });
  const logged = await market.engine.db.select().from(incidents);
  expect(
    logged
      .filter(({ type }) => type === 'Breach withdrawn')
      .map(({ participant }) => participant)
      .sort(),
  ).toEqual(['RETA', 'RETB']);
  await market.moveClock('2025-08-07T15:00:00+12:00');
  await expect.poll(statuses, SLOW).toEqual({ RETA: 'met', RETB: 'breached', TSOA: 'met' });
});

test('a move-in that lapsed for want of a read stays cancelled, though the network’s breach is lifted', async () => {
  market = await openMarket({ at: TUESDAY, reference: AU_REFERENCE });
  const [site] = await newMirns(market, 1);
  const { body } = await market
    .as('RETB')
    .post('/v1/au/wa/transfers/requests', { ...site, changeReason: MOVE_IN, proposedDate: '2027-07-07' });
  await market.moveClock('2027-07-28T10:00:00+08:00');
  const missed = (await reaches(market, body.caseId, 'CAN')).deadlines.find(
    ({ status }) => status === 'breached',
  );

  await declare('wa', missed.dueDate);

  const { stage, deadlines, timeline } = await market.operator.read(`/v1/cases/${body.caseId}`);
  expect([stage, deadlines.find(({ type }) => type === missed.type).status]).toEqual(['CAN', 'dropped']);
  expect(timeline.at(-1).summary).toContain('What its passing did to the case stands');
});
