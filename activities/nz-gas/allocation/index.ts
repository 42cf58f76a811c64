import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import {
  type Dependencies,
  inLockedTransaction,
  inMarketTime,
  onSubject,
  type Transaction,
} from '../../core/transaction.ts';
import { redetermineAnnualFactors } from './annual-factors.ts';
import { attendCycle } from './cycle.ts';
import { followTimetable } from './timetable.ts';
import type { NzAllocationCycleActivities } from './types.ts';

export function nzAllocationActivities(
  dependencies: Dependencies,
): WithFailures<NzAllocationCycleActivities> {
  // All months share one lock with the runs. They depend on one another, and their transactions are few and short.
  const onCycle = (work: (transaction: Transaction) => ReturnType<typeof attendCycle>) =>
    onSubject(dependencies, NZ_ALLOCATION, async (transaction) => [await work(transaction)]);

  return {
    failures: {
      kinds: [NZ_ALLOCATION],
      decide: 'applySubmission',
      timers: ['recordLate', 'queueRun'],
      ignore: ['determineAnnualFactors'],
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
      inLockedTransaction(dependencies, NZ_ALLOCATION, (transaction) =>
        followTimetable(transaction, transaction.now),
      ),
    determineAnnualFactors: (id) => withHeartbeat(() => redetermineAnnualFactors(dependencies, id)),
  };
}
