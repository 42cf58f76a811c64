import { findCycle } from '../../../db/nz-gas/allocation/cycles.ts';
import { publishedRuns } from '../../../db/nz-gas/allocation/jobs.ts';
import { submissionIds } from '../../../db/nz-gas/allocation/submissions.ts';
import { addMonths, monthsTo } from '../../../rules/core/time/months.ts';
import { latestRuns, MONTHS_REMEMBERED } from '../../../rules/nz-gas/allocation/history.ts';
import {
  type FrozenInputs,
  isStage,
  type Job,
  type PublishedRun,
} from '../../../schemas/nz-gas/allocation/job.ts';
import type { Transaction } from '../../core/transaction.ts';
import { visitCycle } from './cycle.ts';

type Sources = Omit<FrozenInputs, 'published'>;

/** Points at exactly what a job will read. */
export async function freeze(transaction: Transaction, job: Job): Promise<FrozenInputs> {
  const published = await publishedRuns(transaction.tx, addMonths(job.period, -MONTHS_REMEMBERED));
  const sources = isStage(job.task)
    ? await ofRun(transaction, job, published)
    : await ofReport(transaction, job);
  return { ...sources, published };
}

async function ofRun(
  transaction: Transaction,
  { id, task, period, reason, requestedBy }: Job,
  published: PublishedRun[],
): Promise<Sources> {
  const { tx } = transaction;
  // This also decides any submission that is still waiting in the inbox.
  const summary = `Run ${id}, the ${task} allocation, took its inputs${reason ? `. Re-run: ${reason}` : ''}`;
  await visitCycle(transaction, period, {
    refresh: true,
    note: { type: 'runStarted', actor: requestedBy, summary },
  });
  const before = [addMonths(period, -1)];
  const [previous] = latestRuns(published, before);
  return {
    registerTrading: (await findCycle(tx, period))?.registerTrading ?? [],
    submissions: await submissionIds(tx, [period]),
    previousRun: previous?.id ?? null,
    previousSubmissions: previous ? [] : await submissionIds(tx, before),
  };
}

async function ofReport({ tx }: Transaction, { task, period }: Job): Promise<Sources> {
  const types = task === 'GAR080' ? ['GAS070' as const] : task === 'GAR100' ? ['GAS080' as const] : [];
  const submissions = await submissionIds(tx, monthsTo(period, 12), types);
  return { registerTrading: [], submissions, previousRun: null, previousSubmissions: [] };
}
