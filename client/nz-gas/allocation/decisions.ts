import type { Db } from '../../../db/core/connection.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { noteOnCycle } from '../../../db/nz-gas/allocation/job-records.ts';
import { changeJob } from '../../../db/nz-gas/allocation/jobs.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { allows, type Decision, type JobAction } from '../../../schemas/core/runs/lifecycle.ts';
import type { Month } from '../../../schemas/core/time.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { caseIdOf } from '../../../schemas/nz-gas/allocation/cycle.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-gas/allocation/faults.ts';
import { isStage, type Job, nameOfJob } from '../../../schemas/nz-gas/allocation/job.ts';
import { audit } from '../../core/access/audit.ts';
import { ringForRelay } from '../../core/engine.ts';
import { Refusal } from '../../core/refusal.ts';
import { requireRole, type Session, whoIs } from '../../core/session.ts';

/** Changes jobs in one transaction, under the lock that a job's first and last steps take. */
export async function asAgent<T>(session: Session, work: (tx: Db) => Promise<T>): Promise<T> {
  requireRole(session, AGENT_ROLES);
  const result = await session.engine.db.transaction(async (tx) => {
    await lockSubject(tx, NZ_ALLOCATION);
    return work(tx);
  });
  ringForRelay(session.engine);
  return result;
}

export function decisionOf(session: Session, reason: string): Decision {
  return { by: whoIs(session), at: session.now.toISOString(), reason };
}

/** Puts what the caller did on the month's timeline and in the audit log. */
export async function recordAction(
  tx: Db,
  session: Session,
  period: Month,
  { type, summary }: { type: string; summary: string },
): Promise<void> {
  await noteOnCycle(tx, period, { at: session.now, type, actor: whoIs(session), summary });
  await audit(tx, session, `${caseIdOf(period)}: ${summary}`);
}

export function requireStatusFor(action: JobAction, job: Job): void {
  if (!allows(action, job.status)) throw refusalOf(`run ${job.id} is ${job.status}`);
}

/** Holding a run that is held already changes nothing. */
export async function putOnHold(tx: Db, session: Session, job: Job, reason: string): Promise<Job> {
  if (!isStage(job.task)) throw refusalOf(`job ${job.id} is a periodic report, which cannot be held`);
  const isRepeat = job.status === 'running' && job.hold?.reason === reason && !job.approval;
  if (job.status === 'held' || isRepeat) return job;
  requireStatusFor('hold', job);
  const summary = `${nameOfJob(job)}, will be held for approval: ${reason}`;
  await recordAction(tx, session, job.period, { type: 'holdPlaced', summary });
  return changeJob(tx, job.id, { hold: decisionOf(session, reason), approval: null });
}

function refusalOf(detail: string): Refusal {
  return new Refusal('invalid', [fault(ALLOCATION_FAULTS.wrongRunStatus, null, detail)]);
}
