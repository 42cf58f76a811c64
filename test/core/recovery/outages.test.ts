import { afterEach, beforeEach, expect, test } from 'vitest';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder, query, serverPid } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

const BREACHED = { GAN: 'breached', GTN: 'breached', GNW: 'breached' };

let dir;
let temporal;
let market;
let site;
beforeEach(async () => {
  dir = await newFolder();
  temporal = await startTemporal(dir, { ui: false });
  market = await openMarket({ address: temporal.address, verdictWaitMs: 2000, worker: false });
  site = await newSite(market);
});
afterEach(async () => {
  await market.close();
  await temporal.stop();
});

async function restartTemporal() {
  temporal = await startTemporal(dir, { ui: false, port: Number(temporal.address.split(':')[1]) });
}

async function verdictOf(sender, { body }) {
  const status = async () => (await market.as(sender).read(`/v1/messages/${body.messageId}`)).status;
  await expect.poll(status).not.toBe('received');
  return status();
}

test('with Temporal stopped, a GAN sent just before its deadline is no breach when Temporal returns after it', async () => {
  const unanswered = await newSite(market);
  await market.startWorker();
  for (const each of [site, unanswered])
    expect(await verdictOf('RETB', await each.offer('RETB', 'gnt'))).toBe('accepted');

  await temporal.stop();
  await market.moveClock('2027-03-03T23:59:00+13:00');
  const gan = await site.offer('RETA', 'gan');
  expect([gan.status, gan.body.status, (await market.operator.get('/readyz')).status]).toEqual([
    202,
    'received',
    503,
  ]);
  await market.moveClock('2027-03-04T09:00:00+13:00');
  await restartTemporal();

  expect(await verdictOf('RETA', gan)).toBe('accepted');
  await expect.poll(unanswered.statuses).toEqual(BREACHED);
  expect(await site.statuses()).toEqual({ GAN: 'met', GTN: 'met', GNW: 'met', GTA: 'running' });
  expect((await site.latest()).timeline.map(({ type }) => type)).toEqual(['GNT', 'GAN']);
});

test('a timer that fires first applies the answer that is waiting in the inbox', async () => {
  await market.startWorker();
  await verdictOf('RETB', await site.offer('RETB', 'gnt'));
  // An answer whose sender's API process died before handing it over, and whose lease has yet to run out.
  const body = JSON.stringify({ icp: site.icp, acceptanceCode: 'AA', expectedSwitchDate: '2027-03-05' });
  await query(
    market.databaseUrl,
    `insert into messages (kind, type, subject, sender, received_at, raw, body, next_attempt_at)
     values ('nz-switch', 'GAN', $1, 'RETA', '2027-03-03T23:59:59+13:00', $2::text, $2::text::jsonb, now() + interval '1 hour')`,
    [site.icp, body],
  );

  await market.moveClock('2027-03-04T09:00:00+13:00');
  await expect.poll(site.statuses).toEqual({ GAN: 'met', GTN: 'met', GNW: 'met', GTA: 'running' });
  expect((await site.latest()).timeline.map(({ type }) => type)).toEqual(['GNT', 'GAN']);
});

test('with no worker, messages wait and are then decided in order of receipt', async () => {
  const [gnt, rival, gan] = [
    await site.offer('RETB', 'gnt'),
    await site.offer('RETC', 'gnt'),
    await site.offer('RETA', 'gan'),
  ];
  expect([gnt.status, rival.status, gan.status]).toEqual([202, 202, 202]);
  expect((await site.offer('RETA', 'gtn', {}, { query: '?dryRun=true' })).body.accepted).toBe(true);

  await market.startWorker();
  expect([
    await verdictOf('RETB', gnt),
    await verdictOf('RETC', rival),
    await verdictOf('RETA', gan),
  ]).toEqual(['accepted', 'refused', 'accepted']);
  const acknowledgements = await market.as('RETC').mail('RSACK');
  expect(acknowledgements.map(({ rows }) => rows[1].split(',')[8])).toEqual(['303']);
});

test('a crash between an activity’s commit and Temporal’s record of it applies the GNT once, and its timer runs', async () => {
  const gnt = await site.offer('RETB', 'gnt');
  await market.workerDiesAfter('applySwitchMessage');
  // Temporal goes too, and with it the update that it held in memory.
  process.kill(await serverPid(dir, 'temporal'), 'SIGKILL');
  await temporal.stop();
  expect(await site.cases()).toHaveLength(1);
  expect((await market.as('RETB').read(`/v1/messages/${gnt.body.messageId}`)).status).toBe('received');

  // Moved in the database alone, so that no wake-up can make good a hand-over that never came.
  await query(market.databaseUrl, 'update store set clock_offset_ms = clock_offset_ms + 4 * 86400000');
  await restartTemporal();
  await market.startWorker();

  expect(await verdictOf('RETB', gnt)).toBe('accepted');
  await expect.poll(site.statuses).toEqual(BREACHED);
  expect((await site.latest()).timeline.map(({ type }) => type)).toEqual([
    'GNT',
    'breach',
    'breach',
    'breach',
  ]);
  expect([
    (await market.as('RETA').mail('RSSWITCHGNT')).length,
    (await market.as('RETB').mail('RSACK')).length,
  ]).toEqual([1, 1]);
});

test('a worker killed as it records a breach leaves the breach recorded once', async () => {
  const gnt = await site.offer('RETB', 'gnt');
  await market.moveClock('2027-03-05T09:00:00+13:00');
  await market.workerDiesAfter('recordSwitchBreach');
  await market.startWorker();

  expect(await verdictOf('RETB', gnt)).toBe('accepted');
  expect(await verdictOf('RETA', await site.offer('RETA', 'gan'))).toBe('accepted');
  expect((await site.latest()).timeline.map(({ type }) => type)).toEqual([
    'GNT',
    'breach',
    'breach',
    'breach',
    'GAN',
  ]);
});
