import {
  ActivityFailure,
  continueAsNew,
  isCancellation,
  patched,
  proxyActivities,
  proxyLocalActivities,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { NzAllocationJobActivities } from '../../../activities/nz-gas/allocation/types.ts';
import { isStage, type Task } from '../../../schemas/nz-gas/allocation/job.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { lastLongEnough } from '../../core/cases/shortest-run.ts';
import { wake } from '../../core/definitions.ts';
import { causeOf, ONE_ATTEMPT, withBoundedRetries } from '../../core/runs/bounded-retries.ts';

type Step = 'determineAnnualFactors' | 'freezeInputs' | 'calculate' | 'writeReports' | 'publish';
type TakeStep = (step: Step, id: number) => Promise<unknown>;

const record = proxyLocalActivities<NzAllocationJobActivities>(RECORD_KEEPING);
const short = proxyActivities<NzAllocationJobActivities>({
  ...ONE_ATTEMPT,
  startToCloseTimeout: '30 seconds',
});
const long = proxyActivities<NzAllocationJobActivities>({ ...ONE_ATTEMPT, startToCloseTimeout: '1 hour' });
const isLong = (step: Step): boolean => step === 'calculate' || step === 'writeReports';

/**
 * Does runs and reports one at a time, oldest first, since each may build on the one before. A held
 * run leaves the queue, and joins it again when it is approved.
 */
export async function nzAllocationQueue(): Promise<void> {
  let woken = false;
  setHandler(wake, () => {
    woken = true;
  });
  for (;;) {
    woken = false;
    const job = await record.nextJob();
    if (job) await perform(job.id, job.task, patched('bounded-steps') ? boundedStep : stepBeforePatch);
    else {
      if (!woken) await lastLongEnough(() => woken);
      if (!woken) return;
    }
    if (workflowInfo().continueAsNewSuggested) await continueAsNew();
  }
}

/** A step does nothing to a job that has passed it, or has been cancelled. */
async function perform(id: number, task: Task, take: TakeStep): Promise<void> {
  try {
    if (task === 'GAR090') await take('determineAnnualFactors', id);
    await take('freezeInputs', id);
    if (isStage(task) && !(await take('calculate', id))) return;
    await take('writeReports', id);
    await take('publish', id);
  } catch (error) {
    // Cancelling the workflow is no fault of the job, which the next workflow takes up.
    if (!(error instanceof ActivityFailure) || isCancellation(error)) throw error;
    await record.abandon(id, causeOf(error));
  }
}

function boundedStep(step: Step, id: number): Promise<unknown> {
  return withBoundedRetries<unknown>(
    () => (isLong(step) ? long : short)[step](id),
    (cause) => record.noteFailedAttempt(id, cause),
  );
}

const longBeforePatch = proxyActivities<NzAllocationJobActivities>({
  startToCloseTimeout: '1 hour',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '1 minute', maximumAttempts: 20 },
});

/** For a workflow that started before its short steps had a limit. Cancelling the job ends their retries. */
function stepBeforePatch(step: Step, id: number): Promise<unknown> {
  return (isLong(step) ? longBeforePatch : record)[step](id);
}
