import { expect, onTestFinished, test } from 'vitest';
import { workflowIdOf } from '../../../workflows/core/definitions.ts';
import { hold, marketWithLimits, verdictOf } from '../../support/stalls.ts';
import { newSite } from '../../support/switching.ts';

test('a message is decided though its workflow is cancelled while its activity is unresolved', async () => {
  const market = await marketWithLimits({}, { verdictWaitMs: 2000, worker: false });
  const worker = market.spawnDyingWorker('none');
  onTestFinished(() => void worker.kill('SIGKILL'));
  const site = await newSite(market);
  expect(await verdictOf(market.as('RETB'), await site.offer('RETB', 'gnt'))).toBe('accepted');
  const id = workflowIdOf(market.store.id, { kind: 'nz-switch', subject: site.icp });
  const handle = market.temporal.workflow.getHandle(id);
  const accepted = async () =>
    (await handle.fetchHistory()).events.filter(
      (event) => event.workflowExecutionUpdateAcceptedEventAttributes,
    );
  const before = (await accepted()).length;

  // The update reaches the history after eight seconds, with its local activity still waiting for the lock.
  const free = await hold(market.databaseUrl, 'select pg_advisory_xact_lock(1, 0)');
  const gan = await site.offer('RETA', 'gan');
  await expect.poll(async () => (await accepted()).length).toBeGreaterThan(before);
  await handle.cancel();
  worker.kill('SIGKILL');
  await free();
  await market.startWorker();

  expect(await verdictOf(market.as('RETA'), gan)).toBe('accepted');
});
