import { ActivityFailure, type ActivityOptions, isCancellation, sleep } from '@temporalio/workflow';

/** The pauses between a step's attempts, of which there is one more. */
const PAUSES_MS = [1000, 2000, 4000, 8000];

/** For an activity under `withBoundedRetries`. A killed worker is noticed by its missing heartbeat. */
export const ONE_ATTEMPT = {
  heartbeatTimeout: '10 seconds',
  retry: { maximumAttempts: 1 },
} as const satisfies ActivityOptions;

export const causeOf = (failure: ActivityFailure): string => failure.cause?.message ?? failure.message;

/**
 * Tries a step a few times, and then throws its last failure. It gives undefined if the job ends meanwhile.
 *
 * `noteFailure` must write to the database and retry for ever, and says whether the job is still
 * running. An outage is waited out there, so however long it lasts it costs the step one attempt.
 */
export async function withBoundedRetries<T>(
  attempt: () => Promise<T>,
  noteFailure: (cause: string) => Promise<boolean>,
): Promise<T | undefined> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt();
    } catch (failure) {
      if (!(failure instanceof ActivityFailure) || isCancellation(failure)) throw failure;
      if (!(await noteFailure(causeOf(failure)))) return undefined;
      await sleep(pause, { summary: 'Trying a failed step again' });
    }
  }
  return attempt();
}
