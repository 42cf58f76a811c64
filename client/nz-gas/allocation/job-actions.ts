import type { Db } from '../../../db/core/connection.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { discardOutput, wakeCycle } from '../../../db/nz-gas/allocation/job-records.ts';
import { changeJob, findJob, insertJob, jobsOf } from '../../../db/nz-gas/allocation/jobs.ts';
import { successorOf } from '../../../rules/nz-gas/allocation/cycle/jobs.ts';
import { triggerFaults } from '../../../rules/nz-gas/allocation/cycle/triggers.ts';
import type { RunView, Triggered } from '../../../schemas/nz-gas/allocation/api.ts';
import { type Job, nameOfJob, QUEUE } from '../../../schemas/nz-gas/allocation/job.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';
import { asAgent, decisionOf, putOnHold, recordAction, requireStatusFor } from './decisions.ts';
import { viewOfRun } from './runs.ts';

// Each of these may be repeated: it then changes nothing, and gives the job as it stands.

/** Has a queued or running run wait for approval once it has its results. */
export function holdRun(session: Session, id: number, reason: string): Promise<RunView> {
  return onJob(session, id, async (tx, job) => viewOfRun(session, await putOnHold(tx, session, job, reason)));
}

/** Puts a held run back in the queue, to publish the results that it has. */
export function approveRun(session: Session, id: number, reason: string): Promise<RunView> {
  return onJob(session, id, async (tx, job) => {
    if (job.approval && ['running', 'published'].includes(job.status)) return viewOfRun(session, job);
    requireStatusFor('approve', job);
    const approved = await changeJob(tx, id, { status: 'running', approval: decisionOf(session, reason) });
    await announce(tx, session, job, 'runApproved', `was approved: ${reason}`);
    return viewOfRun(session, approved);
  });
}

/** Ends a job with nothing published. A failed job that is cancelled no longer needs attention. */
export function cancelRun(session: Session, id: number, reason: string): Promise<RunView> {
  return onJob(session, id, async (tx, job) => {
    if (job.status === 'cancelled') return viewOfRun(session, job);
    requireStatusFor('cancel', job);
    const cancelled = await changeJob(tx, id, {
      status: 'cancelled',
      endedAt: job.endedAt ?? session.now,
      cancellation: decisionOf(session, reason),
    });
    await discardOutput(tx, id);
    await announce(tx, session, job, 'runCancelled', `was cancelled: ${reason}`);
    return viewOfRun(session, cancelled);
  });
}

/** Queues a failed or cancelled job's work as a new job, which takes its inputs afresh and keeps the operator's hold. */
export function retryRun(session: Session, id: number, why?: string): Promise<Triggered> {
  return onJob(session, id, async (tx, job) => {
    requireStatusFor('retry', job);
    const { task, period, replaces, reason, hold } = job;
    const jobs = await jobsOf(tx, period);
    const successor = successorOf(job, jobs);
    if (successor) return { ...viewOfRun(session, successor), repeated: true };
    const faults = triggerFaults(job, jobs, session.now);
    if (faults.length > 0) throw new Refusal('invalid', faults);
    const retry = await insertJob(tx, {
      task,
      period,
      replaces,
      reason,
      hold: hold?.by ? hold : null,
      requestedBy: session.caller.code,
      requestedAt: session.now,
    });
    await announce(tx, session, job, 'runRetried', `was retried as run ${retry.id}${why ? `: ${why}` : ''}`);
    return { ...viewOfRun(session, retry), repeated: false };
  });
}

function onJob<T>(session: Session, id: number, work: (tx: Db, job: Job) => Promise<T>): Promise<T> {
  return asAgent(session, async (tx) => {
    const job = await findJob(tx, id);
    if (!job) throw Refusal.because('notFound', `run ${id}`);
    return work(tx, job);
  });
}

/** Records a change to a job, and wakes the queue and the month's workflow to act on it. */
async function announce(tx: Db, session: Session, job: Job, type: string, what: string): Promise<void> {
  await recordAction(tx, session, job.period, { type, summary: `${nameOfJob(job)}, ${what}` });
  await requestWakeups(tx, [QUEUE]);
  await wakeCycle(tx, job.period);
}
