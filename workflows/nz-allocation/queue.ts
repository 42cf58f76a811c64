import {
  ActivityFailure,
  continueAsNew,
  proxyActivities,
  proxyLocalActivities,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { NzAllocationJobActivities } from '../../activities/nz-allocation/types.ts';
import { isStage, type Task } from '../../schemas/nz-allocation/job.ts';
import { RECORD_KEEPING } from '../cases/record-keeping.ts';
import { wake } from '../definitions.ts';

const { nextJob, freezeInputs, publish, abandon, determineAnnualFactors } =
  proxyLocalActivities<NzAllocationJobActivities>(RECORD_KEEPING);

/** These give up after about a quarter of an hour, so that one bad job cannot hold up the rest for good. */
const { calculate, writeReports } = proxyActivities<NzAllocationJobActivities>({
  startToCloseTimeout: '1 hour',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '1 minute', maximumAttempts: 20 },
});

/** Does runs and reports one at a time, oldest first, since each may build on the one before. */
export async function nzAllocationQueue(): Promise<void> {
  let woken = false;
  setHandler(wake, () => {
    woken = true;
  });
  for (;;) {
    woken = false;
    const job = await nextJob();
    if (job) await perform(job.id, job.task);
    else if (!woken) return;
    if (workflowInfo().continueAsNewSuggested) await continueAsNew();
  }
}

async function perform(id: number, task: Task): Promise<void> {
  try {
    if (task === 'GAR090') await determineAnnualFactors(id);
    await freezeInputs(id);
    if (isStage(task) && !(await calculate(id))) return;
    await writeReports(id);
    await publish(id);
  } catch (error) {
    if (!(error instanceof ActivityFailure)) throw error;
    await abandon(id, error.cause?.message ?? error.message);
  }
}
