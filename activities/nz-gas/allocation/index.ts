import { limitStepStatements, oldestRunningJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import { type Dependencies, onSubject, type Transaction } from '../../core/transaction.ts';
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
): WithFailures<NzAllocationCycleActivities & NzAllocationJobActivities> {
  const onCycle = (work: (transaction: Transaction) => ReturnType<typeof attendCycle>) =>
    onSubject(dependencies, NZ_ALLOCATION, async (transaction) => [await work(transaction)]);
  const shortStep = (work: (transaction: Transaction) => Promise<void>) =>
    withHeartbeat(() =>
      asAgent(dependencies, async (transaction) => {
        await limitStepStatements(transaction.tx);
        await work(transaction);
      }),
    );
  const inMarketTime = ({ store }: Transaction, firedAt: number): Date =>
    new Date(firedAt + store.clockOffsetMs);

  return {
    failures: {
      kinds: [NZ_ALLOCATION],
      decide: 'applySubmission',
      timers: ['recordLate', 'queueRun'],
      ignore: [
        'nextJob',
        'determineAnnualFactors',
        'freezeInputs',
        'calculate',
        'writeReports',
        'publish',
        'noteFailedAttempt',
        'abandon',
      ],
    },
    applySubmission: (period, throughId) =>
      onCycle((transaction) => attendCycle(transaction, period, { throughId })),
    readCycle: (period) => onCycle((transaction) => attendCycle(transaction, period, {})),
    recordLate: (period, duty, firedAt) =>
      onCycle((transaction) =>
        attendCycle(transaction, period, { late: { duty, by: inMarketTime(transaction, firedAt) } }),
      ),
    queueRun: (period, firedAt) =>
      onCycle(async (transaction) => {
        await followTimetable(transaction, inMarketTime(transaction, firedAt));
        return attendCycle(transaction, period, {});
      }),
    followTimetable: () =>
      asAgent(dependencies, (transaction) => followTimetable(transaction, transaction.now)),

    nextJob: async () => {
      const job = await oldestRunningJob(dependencies.db);
      return job ? { id: job.id, task: job.task } : null;
    },
    determineAnnualFactors: (id) => withHeartbeat(() => redetermineAnnualFactors(dependencies, id)),
    freezeInputs: (id) => shortStep((transaction) => freezeInputs(transaction, id)),
    ...longSteps(dependencies),
    publish: (id) => shortStep((transaction) => publishOrHold(transaction, id)),
    noteFailedAttempt: (id, cause) =>
      asAgent(dependencies, (transaction) => noteFailedAttempt(transaction, id, cause)),
    abandon: (id, cause) =>
      asAgent(dependencies, (transaction) => endInFailure(transaction, id, faultsOfCause(cause))),
  };
}
