import { expect, onTestFinished, test } from 'vitest';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';
import { keepHistory } from '../../support/histories.ts';
import { openMarket } from '../../support/market.ts';
import { newFolder } from '../../support/servers.ts';
import { newSite } from '../../support/switching.ts';

test('a workflow whose history grows long continues as new, and keeps its timer', async () => {
  const settings = { 'limit.historyCount.suggestContinueAsNew': 30 };
  const temporal = await startTemporal(await newFolder(), { ui: false, settings });
  const market = await openMarket({ address: temporal.address });
  onTestFinished(async () => {
    await market.close();
    await temporal.stop();
  });
  const site = await newSite(market);
  await site.send('RETB', 'gnt');
  await market.moveClock('2027-03-03T23:59:45+13:00');
  const { workflowId } = await site.latest();
  const { runId } = await market.temporal.workflow.getHandle(workflowId).describe();

  for (let count = 0; count < 6; count += 1) expect((await site.offer('RETC', 'gnt')).status).toBe(422);

  const firstRun = market.temporal.workflow.getHandle(workflowId, runId);
  expect((await firstRun.describe()).status.name).toBe('CONTINUED_AS_NEW');
  await expect.poll(site.statuses).toEqual({ GAN: 'breached', GTN: 'breached', GNW: 'breached' });
  await keepHistory('nz-switch-continued-as-new', await firstRun.fetchHistory());
});
