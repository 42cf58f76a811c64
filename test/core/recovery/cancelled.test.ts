import { expect, test } from 'vitest';
import { taskQueueOf, workflowIdOf } from '../../../workflows/core/definitions.ts';
import { AU_REFERENCE, newMirns, TUESDAY } from '../../support/australia.ts';
import { hold, marketWithLimits, verdictOf } from '../../support/stalls.ts';
import { newSite } from '../../support/switching.ts';

const handleOf = (market, kind, subject) =>
  market.temporal.workflow.getHandle(workflowIdOf(market.store.id, { kind, subject }));
const statusOf = (handle) =>
  handle.describe().then(
    ({ status }) => status.name,
    () => 'NONE',
  );

/** Ends a workflow while the update of a message is in progress, waiting for the market lock. */
async function interrupt(market, handle, ending, send) {
  const free = await hold(market.databaseUrl, 'select pg_advisory_xact_lock(1, 0)');
  const answer = await send();
  const accepted = async () =>
    (await handle.fetchHistory()).events.some(
      (event) => event.workflowExecutionUpdateAcceptedEventAttributes,
    );
  await expect.poll(accepted).toBe(true);
  const run = market.temporal.workflow.getHandle(handle.workflowId, (await handle.describe()).runId);
  await run[ending]();
  await expect.poll(() => statusOf(run)).not.toBe('RUNNING');
  await free();
  return answer;
}

const impatient = (options) => marketWithLimits({ busy: 1, lock: 1 }, { verdictWaitMs: 2000, ...options });

test.each(['cancel', 'terminate'])(
  '%s of a case workflow in mid-update leaves no message undecided',
  async (ending) => {
    const market = await impatient();
    const site = await newSite(market);
    const handle = handleOf(market, 'nz-switch', site.icp);
    const gnt = await interrupt(market, handle, ending, () => site.offer('RETB', 'gnt'));

    expect(await verdictOf(market.as('RETB'), gnt)).toBe('accepted');
    expect([await statusOf(handle), (await site.cases()).length]).toEqual(['RUNNING', 1]);
  },
);

test('a cancelled workflow of a sender’s enquiries leaves none undecided', async () => {
  const market = await impatient({ at: TUESDAY, reference: AU_REFERENCE });
  const [site] = await newMirns(market, 1, { region: 'sa' });
  const enquiry = await interrupt(market, handleOf(market, 'au-discovery', 'RETB'), 'cancel', () =>
    market.as('RETB').post('/v1/au/sa/discovery/mirn', { ...site, customerConsent: true }),
  );
  expect(await verdictOf(market.as('RETB'), enquiry)).toBe('accepted');
});

test('a wake-up whose workflow is cancelled in mid-update is delivered', async () => {
  const market = await impatient();
  const { icp } = await newSite(market);
  await interrupt(market, handleOf(market, 'nz-switch', icp), 'cancel', async () => {
    await market.sql(`insert into wakeups (kind, subject) values ('nz-switch', $1)`, [icp]);
    await expect.poll(() => statusOf(handleOf(market, 'nz-switch', icp))).toBe('RUNNING');
  });
  await expect.poll(() => market.sql('select from wakeups')).toEqual([]);
});

test('an open case whose workflow is cancelled gets its timer back, with no message or deadline to prompt it', async () => {
  const market = await marketWithLimits();
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  const handle = handleOf(market, 'nz-switch', site.icp);
  const { runId } = await handle.describe();
  await handle.cancel();

  await expect.poll(async () => (await handle.describe()).runId).not.toBe(runId);
  const timers = async () =>
    (await handle.fetchHistory()).events.filter((event) => event.timerStartedEventAttributes);
  await expect.poll(timers).toHaveLength(1);
  expect(await market.engine.workflows.cutShort(market.store.id, new Date(0))).toEqual([
    { kind: 'nz-switch', subject: site.icp, runId, terminated: false },
  ]);
});

test('a workflow whose every task fails is replaced, and its message is decided', async () => {
  const market = await impatient();
  const site = await newSite(market);
  // No worker has a workflow of this type, as after a release that broke one.
  await market.temporal.workflow.start('unknownType', {
    workflowId: handleOf(market, 'nz-switch', site.icp).workflowId,
    taskQueue: taskQueueOf(market.store.id),
  });
  expect(await verdictOf(market.as('RETB'), await site.offer('RETB', 'gnt'))).toBe('accepted');
});
