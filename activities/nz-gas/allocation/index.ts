import { limitStepStatements, oldestRunningJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import { type Dependencies, onSubject, type Sitting } from '../../core/transaction.ts';
import { redetermineAnnualFactors } from './annual-factors.ts';
import { attendCycle } from './cycle.ts';
import { publishOrHold } from './ending.ts';
import { endInFailure, faultsOfCause, noteFailedAttempt } from './failure.ts';
import { freezeInputs } from './freeze.ts';
import { asAgent } from './locking.ts';
import { longSteps } from './long-steps.ts';
import { followTimetable } from './timetable.ts';
import type { NzAllocationCycleActivities, NzAllocationJobActivities } from './types.ts';

export function nzAllocationActivities(
  dependencies: Dependencies,
): NzAllocationCycleActivities & NzAllocationJobActivities {
  const onCycle = (work: (sitting: Sitting) => ReturnType<typeof attendCycle>) =>
    onSubject(dependencies, NZ_ALLOCATION, async (sitting) => [await work(sitting)]);
  const shortStep = (work: (sitting: Sitting) => Promise<void>) =>
    withHeartbeat(() =>
      asAgent(dependencies, async (sitting) => {
        await limitStepStatements(sitting.tx);
        await work(sitting);
      }),
    );
  const inMarketTime = ({ store }: Sitting, firedAt: number): Date => new Date(firedAt + store.clockOffsetMs);

  return {
    applySubmission: (period, throughId) => onCycle((sitting) => attendCycle(sitting, period, { throughId })),
    readCycle: (period) => onCycle((sitting) => attendCycle(sitting, period, {})),
    recordLate: (period, duty, firedAt) =>
      onCycle((sitting) =>
        attendCycle(sitting, period, { late: { duty, by: inMarketTime(sitting, firedAt) } }),
      ),
    queueRun: (period, firedAt) =>
      onCycle(async (sitting) => {
        await followTimetable(sitting, inMarketTime(sitting, firedAt));
        return attendCycle(sitting, period, {});
      }),
    followTimetable: () => asAgent(dependencies, (sitting) => followTimetable(sitting, sitting.now)),

    nextJob: async () => {
      const job = await oldestRunningJob(dependencies.db);
      return job ? { id: job.id, task: job.task } : null;
    },
    determineAnnualFactors: (id) => withHeartbeat(() => redetermineAnnualFactors(dependencies, id)),
    freezeInputs: (id) => shortStep((sitting) => freezeInputs(sitting, id)),
    ...longSteps(dependencies),
    publish: (id) => shortStep((sitting) => publishOrHold(sitting, id)),
    noteFailedAttempt: (id, cause) =>
      asAgent(dependencies, (sitting) => noteFailedAttempt(sitting, id, cause)),
    abandon: (id, cause) =>
      asAgent(dependencies, (sitting) => endInFailure(sitting, id, faultsOfCause(cause))),
  };
}
