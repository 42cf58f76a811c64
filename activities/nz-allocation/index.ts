import { oldestRunningJob } from '../../db/nz-allocation/jobs.ts';
import { fault } from '../../schemas/faults.ts';
import { NZ_ALLOCATION } from '../../schemas/nz-allocation/codes.ts';
import { ALLOCATION_FAULTS } from '../../schemas/nz-allocation/faults.ts';
import { type Dependencies, onSubject, type Sitting } from '../on-subject.ts';
import { redetermineAnnualFactors } from './annual-factors.ts';
import { attendCycle } from './cycle.ts';
import { endInFailure, publish } from './ending.ts';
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
    determineAnnualFactors: (id) => redetermineAnnualFactors(dependencies, id),
    freezeInputs: (id) => asAgent(dependencies, (sitting) => freezeInputs(sitting, id)),
    ...longSteps(dependencies),
    publish: (id) => asAgent(dependencies, (sitting) => publish(sitting, id)),
    abandon: (id, cause) =>
      asAgent(dependencies, (sitting) =>
        endInFailure(sitting, id, [fault(ALLOCATION_FAULTS.runFailed, null, cause)]),
      ),
  };
}
