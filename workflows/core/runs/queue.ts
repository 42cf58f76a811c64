import {
  ActivityFailure,
  continueAsNew,
  isCancellation,
  proxyLocalActivities,
  scheduleActivity,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { RunActivities } from '../../../activities/core/runs/types.ts';
import { RECORD_KEEPING } from '../cases/record-keeping.ts';
import { lastLongEnough } from '../cases/shortest-run.ts';
import { wake } from '../definitions.ts';
import { causeOf, ONE_ATTEMPT, withBoundedRetries } from './bounded-retries.ts';

export const STEPS_OF_A_RUN = ['freezeInputs', 'calculate', 'writeReports', 'publish'] as const;

const { nextJob, noteFailedAttempt, abandon } = proxyLocalActivities<RunActivities>(RECORD_KEEPING);

export const isLong = (step: string): boolean => step === 'calculate' || step === 'writeReports';

/** Takes one calculation's runs through their steps. */
export function runQueue(kind: string): Promise<void> {
  return workThroughRuns(kind, ({ id }) => takeSteps(id, STEPS_OF_A_RUN));
}

/**
 * Does runs one at a time, oldest first, since each may build on the one before. A held run leaves
 * the queue, and joins it again when it is approved.
 */
export async function workThroughRuns(
  kind: string,
  perform: (run: { id: number; task: string | null }) => Promise<void>,
): Promise<void> {
  let woken = false;
  setHandler(wake, () => {
    woken = true;
  });
  for (;;) {
    woken = false;
    const run = await nextJob(kind);
    if (run) await perform(run);
    else {
      if (!woken) await lastLongEnough(() => woken);
      if (!woken) return;
    }
    if (workflowInfo().continueAsNewSuggested) await continueAsNew(kind);
  }
}

/** A step does nothing to a run that has passed it, or has been cancelled. One that keeps failing fails the run. */
export async function takeSteps<Name extends string>(
  id: number,
  steps: readonly Name[],
  take: (step: Name, id: number) => Promise<unknown> = boundedStep,
): Promise<void> {
  try {
    for (const step of steps) {
      const goesOn = await take(step, id);
      if (step === 'calculate' && !goesOn) return;
    }
  } catch (error) {
    // Cancelling the workflow is no fault of the run, which the next workflow takes up.
    if (!(error instanceof ActivityFailure) || isCancellation(error)) throw error;
    await abandon(id, causeOf(error));
  }
}

function boundedStep(step: string, id: number): Promise<unknown> {
  const startToCloseTimeout = isLong(step) ? '1 hour' : '30 seconds';
  const take = () => scheduleActivity(step, [id], { ...ONE_ATTEMPT, startToCloseTimeout });
  return withBoundedRetries(take, (cause) => noteFailedAttempt(id, cause));
}
