import { condition, patched, workflowInfo } from '@temporalio/workflow';

/** Temporal Cloud starts about one run a second under a workflow id. */
const STAY_MS = 2000;

/**
 * Keeps a run that has nothing to do from ending at once, so that the next message joins it and needs no new
 * run. It waits again each time that the count of messages `taken` grows, and returns once `hasWork` is true.
 */
export async function lastLongEnough(
  hasWork: () => boolean = () => false,
  taken: () => number = () => 0,
): Promise<void> {
  if (!patched('shortest-run')) return;
  for (let seen: number | undefined; seen !== taken() && !workflowInfo().continueAsNewSuggested; ) {
    seen = taken();
    if (await condition(hasWork, STAY_MS, { summary: 'Staying for more messages' })) return;
  }
}
