import { Connection } from '@temporalio/client';

export const NAMESPACE = 'default';
const RETENTION_SECONDS = 30 * 24 * 60 * 60;
const CALL_TIMEOUT_MS = 5_000;

/** Rejects until the namespace serves calls, and raises its retention from the dev server's one day. */
export async function prepareNamespace(address: string): Promise<void> {
  // Without the SDK's retries a server that is not up yet fails the call at once.
  const connection = Connection.lazy({ address, interceptors: [] });
  try {
    await connection.withDeadline(Date.now() + CALL_TIMEOUT_MS, async () => {
      await raiseRetention(connection);
      // The namespace is described some time before the services behind the front end know of it.
      await connection.workflowService.describeTaskQueue({
        namespace: NAMESPACE,
        taskQueue: { name: 'readiness' },
      });
    });
  } finally {
    await connection.close();
  }
}

async function raiseRetention({ workflowService }: Connection): Promise<void> {
  const { config } = await workflowService.describeNamespace({ namespace: NAMESPACE });
  const retention = config?.workflowExecutionRetentionTtl?.seconds;
  const shortfall = RETENTION_SECONDS - Number(retention);
  if (!retention || shortfall <= 0) return;
  const seconds = retention.add(shortfall);
  await workflowService.updateNamespace({
    namespace: NAMESPACE,
    config: { workflowExecutionRetentionTtl: { seconds } },
  });
}
