import { log } from '@temporalio/activity';
import { withoutParameters } from '../../../db/core/connection.ts';
import { discardOutput, noteOnCycle, wakeCycle } from '../../../db/nz-gas/allocation/job-records.ts';
import { findJob, updateJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { type Fault, type FaultKind, fault } from '../../../schemas/core/faults.ts';
import { cut } from '../../../schemas/core/text.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-gas/allocation/faults.ts';
import { isStage, nameOfJob } from '../../../schemas/nz-gas/allocation/job.ts';
import type { Transaction } from '../../core/transaction.ts';
import { visitCycle } from './cycle.ts';

const LONGEST_CAUSE = 500;

export function faultsOfCause(cause: string, kind: FaultKind = ALLOCATION_FAULTS.runFailed): Fault[] {
  return [fault(kind, null, cut(cause, LONGEST_CAUSE).replace(/\.$/, ''))];
}

/** Shows on a job why its last attempt failed. False if the job is no longer running. */
export async function noteFailedAttempt({ tx }: Transaction, id: number, cause: string): Promise<boolean> {
  if ((await findJob(tx, id))?.status !== 'running') return false;
  await updateJob(tx, id, { faults: faultsOfCause(cause, ALLOCATION_FAULTS.attemptFailed) });
  return true;
}

/** Ends a job with nothing published, and removes whatever it had written. */
export async function endInFailure(transaction: Transaction, id: number, faults: Fault[]): Promise<void> {
  const job = await findJob(transaction.tx, id);
  if (job?.status !== 'running') return;
  const { task, period } = job;
  await updateJob(transaction.tx, id, { status: 'failed', endedAt: transaction.now, faults });
  await attempt(transaction, ({ tx }) => discardOutput(tx, id));

  const note = { type: 'runFailed', actor: null, summary: `${nameOfJob(job)}, failed` };
  if (isStage(task)) {
    const late = task === 'special' ? undefined : { duty: `${task}Allocation` as const, by: transaction.now };
    if (await attempt(transaction, (within) => visitCycle(within, period, { note, late }))) return;
    await attempt(transaction, ({ tx }) => wakeCycle(tx, period));
  }
  await attempt(transaction, ({ tx, now }) => noteOnCycle(tx, period, { ...note, at: now }));
}

/** Does work under a savepoint. What made the job fail may make this fail too, and the job must still end. */
async function attempt(
  transaction: Transaction,
  work: (transaction: Transaction) => Promise<void>,
): Promise<boolean> {
  try {
    await transaction.tx.transaction((tx) => work({ ...transaction, tx }));
    return true;
  } catch (error) {
    log.warn('Could not clear up after a failed job', { error: withoutParameters(error) });
    return false;
  }
}
