import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';
import { UpdateQueue } from '../../../client/core/workflow-updates.ts';
import { countWakeups, requestWakeups } from '../../../db/core/inbox/relay.ts';
import { REPORT_TIMETABLE } from '../../../schemas/nz-gas/report/kind.ts';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import { AU_REFERENCE, newMirns, TUESDAY } from '../../support/australia.ts';
import { keepHistory } from '../../support/histories.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder } from '../../support/servers.ts';
import { verdictOf } from '../../support/stalls.ts';
import { newSite } from '../../support/switching.ts';

// Temporal Cloud starts one run a second under a workflow id, and this setting does the same.
let temporal;
let market;
beforeAll(async () => {
  temporal = await startTemporal(await newFolder(), {
    ui: false,
    settings: { 'history.businessIDReuseRate': 1 },
  });
  market = await openMarket({
    at: TUESDAY,
    reference: AU_REFERENCE,
    address: temporal.address,
    verdictWaitMs: 20_000,
  });
});
afterAll(async () => {
  await market.close();
  await temporal.stop();
});

const COUNT = 18;

/** Sends three a second, without waiting for the answers. */
const threeASecond = (send) =>
  Promise.all(Array.from({ length: COUNT }, (_, at) => sleep((at * 1000) / 3).then(() => send(at))));

/** Sends one message, lets its run end so that the id has been used, and then sends three a second. */
async function verdictsOfStream(sender, workflow, send) {
  const handle = market.temporal.workflow.getHandle(workflowIdOf(market.store.id, workflow));
  await send();
  await handle.result();
  const verdicts = [];
  for (const answer of await threeASecond(send))
    verdicts.push(answer.status === 422 ? 'refused' : await verdictOf(market.as(sender), answer));

  await handle.result();
  await send();
  await handle.result();
  await keepHistory(`${workflow.kind}-stayed-for-more`, await handle.fetchHistory());
  return verdicts;
}

test('three MIRN enquiries a second from one sender all get their verdicts', async () => {
  const [site] = await newMirns(market, 1, { region: 'sa' });
  const ask = () => market.as('RETB').post('/v1/au/sa/discovery/mirn', { ...site, customerConsent: true });
  const verdicts = await verdictsOfStream('RETB', { kind: 'au-discovery', subject: 'RETB' }, ask);
  expect(verdicts).toEqual(Array(COUNT).fill('accepted'));
});

test('so do an ICP’s messages that open no case', async () => {
  const site = await newSite(market);
  const verdicts = await verdictsOfStream('RETA', { kind: 'nz-switch', subject: site.icp }, () =>
    site.offer('RETA', 'gan'),
  );
  expect(verdicts).toEqual(Array(COUNT).fill('refused'));
});

test('so do an owner’s files of codes, and the wake-ups of a timetable, under ids that have been used', async () => {
  const handleOf = (workflow) => market.temporal.workflow.getHandle(workflowIdOf(market.store.id, workflow));
  for (const code of ['M1', 'M2']) {
    const text = `HDR,RQMETPRICE,META,GREG,06/07/2027,09:00:00,1\r\nDET,META,${code},01/01/2026,`;
    expect((await market.as('META').upload(`${code}.txt`, text)).accepted).toBe(1);
    await requestWakeups(market.engine.db, [REPORT_TIMETABLE]);
    await expect.poll(() => countWakeups(market.engine.db)).toBe(0);
    await Promise.all([
      handleOf({ kind: 'nz-static', subject: 'META' }).result(),
      handleOf(REPORT_TIMETABLE).result(),
    ]);
  }
});

test('an update has its whole time from the start of its turn', async () => {
  const queue = new UpdateQueue(5000);
  let left;
  await Promise.all([
    queue.send('workflow', 'first', () => sleep(1500)),
    queue.send('workflow', 'second', async (_id, deadline) => {
      left = deadline - Date.now();
    }),
  ]);
  expect(left).toBeGreaterThan(4000);
});
