import { condition, patched, workflowInfo } from '@temporalio/workflow';

/** Temporal Cloud starts at most one run a second under a workflow id. */
const SHORTEST_RUN_MS = 1500;

/**
 * Keeps a young run that has nothing to do from ending, so that the next message joins it and needs no
 * new run. It returns early once `hasWork` holds. A run that has lasted long enough sets no timer.
 */
export async function lastLongEnough(hasWork: () => boolean = () => false): Promise<void> {
  const leftMs = workflowInfo().runStartTime.getTime() + SHORTEST_RUN_MS - Date.now();
  if (leftMs > 0 && patched('shortest-run'))
    await condition(hasWork, leftMs, { summary: 'Staying for more messages' });
}
