import { max } from 'date-fns/max';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { enqueueRun } from '../../../db/core/runs/runs.ts';
import { allCycles, firstAnnualFactorAt } from '../../../db/nz-gas/allocation/cycles.ts';
import { allJobs } from '../../../db/nz-gas/allocation/jobs.ts';
import { lodgedAfterTriggers } from '../../../db/nz-gas/allocation/submissions.ts';
import { allocation } from '../../../rules/nz-gas/allocation/allocation.ts';
import { dueJobs, timetabledMonths, timetableStart } from '../../../rules/nz-gas/allocation/cycle/due.ts';
import { QUEUE } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Transaction } from '../../core/transaction.ts';
import { visitCycle } from './cycle.ts';

/**
 * Whoever looks first queues everything that is due, for every month. So after downtime the order
 * of the queue is the timetable's, whichever timer happens to fire first.
 */
export async function followTimetable(transaction: Transaction, asOf: Date): Promise<void> {
  const {
    tx,
    store: { refData },
  } = transaction;
  const now = max([asOf, transaction.now]);
  const start = timetableStart(refData, await firstAnnualFactorAt(tx));
  const known = new Set((await allCycles(tx)).map(({ period }) => period));
  for (const period of start ? timetabledMonths(refData, start, now) : []) {
    if (!known.has(period)) await visitCycle(transaction, period, { refresh: true });
  }

  const jobs = await allJobs(tx);
  const due = dueJobs(
    { refData, start, jobs, cycles: await allCycles(tx), lodged: await lodgedAfterTriggers(tx) },
    now,
  );
  for (const { task, period, reason } of due)
    await enqueueRun(tx, allocation, {
      task,
      period,
      options: {},
      reason,
      requestedBy: null,
      requestedAt: now,
    });
  // Waking it for unfinished work too restarts a queue whose workflow was lost.
  if (jobs.some(({ status }) => status === 'running')) await requestWakeups(tx, [QUEUE]);
}
