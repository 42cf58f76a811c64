import { ActivityFailure, isCancellation, sleep } from '@temporalio/workflow';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

/**
 * Tries a step until it succeeds. Temporal's own retries would keep the workflow's turn at the record
 * all the while, and so hold up its messages and the recording of a missed deadline.
 */
export async function retryForever(attempt: () => Promise<void>): Promise<void> {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await attempt();
    } catch (failure) {
      if (!(failure instanceof ActivityFailure) || isCancellation(failure)) throw failure;
      await sleep(pause, { summary: 'Trying a failed step again' });
    }
  }
}
