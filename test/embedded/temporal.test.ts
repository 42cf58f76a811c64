import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { choosePort } from '../../cli/embedded/ports.ts';
import { startTemporal } from '../../cli/embedded/temporal.ts';
import {
  newDataDir,
  startWorkflow,
  stoppedAfterTest,
  WITH_SERVERS,
  withClient,
  workflowStatus,
} from './support.ts';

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
