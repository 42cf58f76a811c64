import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';
import { actAs, advanceClock, createEngine, examine, temporalClient } from '../../../client/index.ts';
import { launch, linepack } from '../../support/cli.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder, query } from '../../support/servers.ts';
import { gntRow, newSite, switchFile } from '../../support/switching.ts';

let market;
let site;
beforeAll(async () => {
  market = await openMarket();
  site = await newSite(market);
  await site.send('RETB', 'gnt');
});
afterAll(() => market.close());

const troubles = (findings) => findings.filter(({ state }) => state === 'fault').map(({ text }) => text);
const sql = (text) => query(market.databaseUrl, text);

test('a deadline that no longer agrees with its calendar is found', async () => {
  const found = async () => troubles(await examine(await actAs(market.engine, 'operator')));
  await expect.poll(found).toEqual([]);
  await sql(`update deadlines set due_date = due_date + 1 where type = 'GAN'`);
  expect(await found()).toEqual([
    expect.stringMatching(/^1 running deadlines, such as one of SW-\d+, disagree/),
  ]);
  await sql(`update deadlines set due_date = due_date - 1 where type = 'GAN'`);
});

test('a waiting message, a late timer and an owed breach each show in the metrics', async () => {
  const stalled = await openMarket({ verdictWaitMs: 3000 });
  onTestFinished(stalled.close);
  const first = await newSite(stalled);
  await first.offer('RETB', 'gnt');
  await expect.poll(first.latest).toBeDefined();
  await stalled.stopWorker();
  await stalled
    .as('RETB')
    .startUpload('gnt.csv', switchFile('GNT', 'RETB', [gntRow((await newSite(stalled)).icp)]));
  await advanceClock(stalled.engine, new Date('2027-03-04T09:00:00+13:00'));
  const metric = async (name) =>
    Number(
      (await stalled.operator.read('/metrics'))
        .split('\n')
        .find((line) => line.startsWith(`linepack_${name} `))
        ?.split(' ')[1],
    );
  // Three days on, with no worker to decide the file or fire the first switch's three timers.
  expect(Math.round((await metric('inbox_lag_seconds')) / 3600)).toBe(72);
  expect(await metric('overdue_timers')).toBe(3);
  await stalled.startWorker();
  await expect.poll(() => metric('owed_breaches{kind="nz-switch",type="GAN"}')).toBe(2);
  expect(await metric('overdue_timers')).toBe(0);
});

test('a Temporal that does not answer is a fault, and the rest is still checked', async () => {
  const gone = await startTemporal(await newFolder(), { ui: false });
  await gone.stop();
  const temporal = temporalClient({ address: gone.address, namespace: 'default' });
  const findings = await examine(await actAs(createEngine({ ...market.engine, temporal }), 'operator'));
  await temporal.connection.close();
  expect(troubles(findings)).toEqual([expect.stringContaining('Temporal does not answer')]);
  expect(findings.filter(({ area }) => area === 'calendars')).toHaveLength(2);
});

test('with all of Temporal’s data lost, a repair restarts the case, and its deadline is missed at its first time', async () => {
  const lost = await openMarket();
  const switching = await newSite(lost);
  await switching.send('RETB', 'gnt');
  const before = await switching.latest();
  await lost.close();

  const empty = await startTemporal(await newFolder(), { ui: false });
  const env = { DATABASE_URL: lost.databaseUrl, TEMPORAL_ADDRESS: empty.address };
  const worker = launch(['worker'], env);
  try {
    const sick = await linepack(['doctor'], env);
    expect([sick.code, sick.stdout]).toEqual([
      1,
      expect.stringMatching(/FAULT +cases +1 of 1 workflows .* nz-switch/),
    ]);

    // Twelve seconds before the deadline, and with no word to any workflow: only a timer can act on it now.
    const offset = new Date(before.deadlines[0].dueAt).getTime() - 12_000 - Date.now();
    await query(lost.databaseUrl, 'update store set clock_offset_ms = $1', [offset]);
    const repaired = await linepack(['doctor', '--repair', '--json'], env);
    expect(repaired.stderr).toContain('Restarting 1 workflows');
    expect([repaired.code, troubles(JSON.parse(repaired.stdout))]).toEqual([0, []]);

    const deadlines = () => query(lost.databaseUrl, 'select status, due_at from deadlines order by number');
    await expect
      .poll(deadlines)
      .toEqual(before.deadlines.map(({ dueAt }) => ({ status: 'breached', due_at: new Date(dueAt) })));
  } finally {
    await worker.stop();
    await empty.stop();
  }
});
