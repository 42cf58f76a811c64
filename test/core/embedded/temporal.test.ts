import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { choosePort } from '../../../cli/core/embedded/ports.ts';
import { startTemporal } from '../../../cli/core/embedded/temporal.ts';
import {
  newDataDir,
  startWorkflow,
  stoppedAfterTest,
  WITH_SERVERS,
  withClient,
  workflowStatus,
} from './support.ts';

const QUEUE = { namespace: 'default', taskQueue: { name: 'unserved' } };

function backlogOf(address) {
  return withClient(address, async ({ workflowService }) => {
    const { stats } = await workflowService.describeTaskQueue({ ...QUEUE, reportStats: true });
    return Number(stats.approximateBacklogCount);
  });
}

function takeWork(address) {
  return withClient(address, async (client) => {
    const poll = () => client.workflowService.pollWorkflowTaskQueue({ ...QUEUE, identity: 'test' });
    return (await client.withDeadline(Date.now() + 40_000, poll)).workflowExecution?.workflowId;
  });
}

describe('the embedded Temporal', WITH_SERVERS, () => {
  test('keeps its workflows across a restart on another port', async () => {
    const dir = await newDataDir();
    const first = await stoppedAfterTest(startTemporal(dir, { ui: false }));
    await startWorkflow(first.address, 'kept');
    const port = await choosePort();
    await first.stop();

    const second = await stoppedAfterTest(startTemporal(dir, { ui: false, port }));

    expect(second.address).toBe(`127.0.0.1:${port}`);
    expect(await workflowStatus(second.address, 'kept')).toBe('RUNNING');
  });

  test('gives out work that was queued before it had fairness, and then lets a new key pass a backlog', async () => {
    const dir = await newDataDir();
    const settings = { 'matching.enableFairness': false };
    const first = await stoppedAfterTest(startTemporal(dir, { ui: false, settings }));
    await startWorkflow(first.address, 'earlier');
    await expect.poll(() => backlogOf(first.address)).toBe(1);
    await first.stop();

    const { address } = await stoppedAfterTest(startTemporal(dir, { ui: false }));
    expect(await takeWork(address)).toBe('earlier');

    for (let count = 1; count <= 10; count += 1) await startWorkflow(address, `due ${count}`, 'Monday');
    await startWorkflow(address, 'new', 'Thursday');
    await expect.poll(() => backlogOf(address)).toBeGreaterThanOrEqual(11);
    expect([await takeWork(address), await takeWork(address), await takeWork(address)]).toContain('new');
  });

  test('serves its UI and keeps closed workflows for 30 days', async () => {
    const { address, uiUrl } = await stoppedAfterTest(startTemporal(await newDataDir()));

    const { config } = await withClient(address, ({ workflowService }) =>
      workflowService.describeNamespace({ namespace: 'default' }),
    );

    expect(Number(config?.workflowExecutionRetentionTtl?.seconds)).toBe(30 * 24 * 60 * 60);
    // The UI connects to the server a moment after the server is ready.
    await expect
      .poll(() => fetch(`${uiUrl}/api/v1/namespaces/default`), { timeout: 60_000 })
      .toHaveProperty('status', 200);
  });

  test('names the variable that points at no binary', async () => {
    const dir = await newDataDir();
    vi.stubEnv('LINEPACK_TEMPORAL_BIN', dir);
    onTestFinished(() => void vi.unstubAllEnvs());

    await expect(startTemporal(dir)).rejects.toThrow(/LINEPACK_TEMPORAL_BIN .* not an executable file/);
  });
});
