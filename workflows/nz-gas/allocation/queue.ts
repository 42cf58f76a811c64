import { patched, proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';
import { isLong, STEPS_OF_A_RUN, takeSteps, workThroughRuns } from '../../core/runs/queue.ts';

type Step = (typeof STEPS_OF_A_RUN)[number] | 'determineAnnualFactors';
type Steps = Record<Step, (id: number) => Promise<unknown>>;

const STEPS_OF_A_REPORT = ['freezeInputs', 'writeReports', 'publish'] as const;

/** The core's queue, with one step more: July's report of the annual factors first determines them. */
export function nzAllocationQueue(): Promise<void> {
  return workThroughRuns(NZ_ALLOCATION, ({ id, task }) =>
    takeSteps(id, stepsOf(task), patched('bounded-steps') ? undefined : stepBeforePatch),
  );
}

function stepsOf(task: string | null): readonly Step[] {
  if (isStage(task)) return STEPS_OF_A_RUN;
  return task === 'GAR090' ? ['determineAnnualFactors', ...STEPS_OF_A_REPORT] : STEPS_OF_A_REPORT;
}

const shortBeforePatch = proxyLocalActivities<Steps>(RECORD_KEEPING);
const longBeforePatch = proxyActivities<Steps>({
  startToCloseTimeout: '1 hour',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '1 minute', maximumAttempts: 20 },
});

/** For a workflow that started before its short steps had a limit. Cancelling the job ends their retries. */
function stepBeforePatch(step: Step, id: number): Promise<unknown> {
  return (isLong(step) ? longBeforePatch : shortBeforePatch)[step](id);
}
