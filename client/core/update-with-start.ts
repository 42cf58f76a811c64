import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Client,
  defaultGrpcRetryOptions,
  makeGrpcRetryInterceptor,
  WithStartWorkflowOperation,
  type WorkflowOptions,
} from '@temporalio/client';

interface Workflow {
  type: string;
  start: Pick<WorkflowOptions, 'workflowId' | 'taskQueue' | 'priority'> & { args: unknown[] };
}

/** Temporal Cloud, like `history.businessIDReuseRate`, limits how often runs start under one workflow id. */
const START_LIMIT = /ID reuse rate limit/i;
const START_INTERVAL_MS = 1000;

/** Updates a workflow, starting it if it is not running. Call it under a deadline, which is what ends its retries. */
export async function updateWithStart(
  { workflow }: Client,
  { type, start }: Workflow,
  { name, args, updateId }: { name: string; args: unknown[]; updateId: string },
): Promise<void> {
  const options = { ...start, workflowIdConflictPolicy: 'USE_EXISTING' } as const;
  for (;;) {
    try {
      const startWorkflowOperation = new WithStartWorkflowOperation(type, options);
      return await workflow.executeUpdateWithStart(name, {
        args: args as [unknown],
        updateId,
        startWorkflowOperation,
      });
    } catch (error) {
      if (!isStartLimit(error)) throw error;
    }
    // Under an id that has been used, update-with-start counts twice against the limit, so where the limit
    // allows no burst it never succeeds. Signal-with-start counts once. No workflow handles the signal.
    await sleep(START_INTERVAL_MS);
    await workflow.signalWithStart(type, { ...options, signal: 'start', signalArgs: [] }).catch((error) => {
      if (!isStartLimit(error)) throw error;
    });
  }
}

function isStartLimit(error: unknown): boolean {
  return error instanceof Error && (START_LIMIT.test(error.message) || isStartLimit(error.cause));
}

/** The SDK's own retries, which would otherwise use up a call's time on a start that is refused every time. */
export function retryUnlessStartLimit(): ReturnType<typeof makeGrpcRetryInterceptor> {
  const usual = defaultGrpcRetryOptions();
  return makeGrpcRetryInterceptor({
    ...usual,
    retryableDecider: (attempt, status) =>
      usual.retryableDecider(attempt, status) &&
      // Update-with-start gives its cause only in these details.
      !START_LIMIT.test(String(status.metadata?.get('grpc-status-details-bin'))),
  });
}
