import { requestWakeups } from '../../db/inbox/relay.ts';
import { lockSubject } from '../../db/locks.ts';
import { findJob, insertJob, jobsOf, selectRuns } from '../../db/nz-allocation/jobs.ts';
import { timetableOf } from '../../rules/nz-allocation/cycle/timetable.ts';
import { repeatOf, type Trigger, triggerFaults } from '../../rules/nz-allocation/cycle/triggers.ts';
import { monthOf } from '../../rules/time/dates.ts';
import type {
  ReportRequest,
  RunQuery,
  RunRequest,
  RunView,
  TimetableEntry,
  Triggered,
} from '../../schemas/nz-allocation/api.ts';
import { AGENT_ROLES, NZ_ALLOCATION } from '../../schemas/nz-allocation/codes.ts';
import { type Job, QUEUE } from '../../schemas/nz-allocation/job.ts';
import type { Page } from '../../schemas/paging.ts';
import { ringForRelay } from '../engine.ts';
import { Refusal } from '../refusal.ts';
import { requireRole, type Session } from '../session.ts';
import { seesAll } from './access.ts';

export function triggerRun(
  session: Session,
  { period, stage, replaces, rerun }: RunRequest,
): Promise<Triggered> {
  return trigger(session, { task: stage, period, replaces: replaces ?? null, reason: rerun ?? null });
}

export function triggerReport(session: Session, { code, period, rerun }: ReportRequest): Promise<Triggered> {
  return trigger(session, { task: code, period, replaces: null, reason: rerun ?? null });
}

export async function getRun(session: Session, id: number): Promise<RunView> {
  const job = await findJob(session.engine.db, id);
  if (!job) throw Refusal.because('notFound', `run ${id}`);
  return viewOfRun(session, job);
}

export async function listRuns(session: Session, query: RunQuery): Promise<Page<RunView>> {
  const page = await selectRuns(session.engine.db, query);
  return { ...page, items: page.items.map((job) => viewOfRun(session, job)) };
}

export function getTimetable({ store, today }: Session, month = monthOf(today)): TimetableEntry[] {
  return timetableOf(store.market, month);
}

export function viewOfRun(session: Session, job: Job): RunView {
  const { period, replaces, status, step, done, total, requestedBy } = job;
  return {
    id: String(job.id),
    period,
    stage: job.task,
    replaces,
    rerun: job.reason,
    status,
    progress: { step, done, total },
    requestedBy,
    requestedAt: job.requestedAt.toISOString(),
    frozenAt: job.frozenAt?.toISOString() ?? null,
    endedAt: job.endedAt?.toISOString() ?? null,
    // A contract fault names its retailer first, and then that retailer's ICPs and contracts.
    errors: job.faults.filter(
      ({ message }) => seesAll(session) || message.includes(`: ${session.caller.code} at `),
    ),
  };
}

/** The job and its wake-up commit together, so it is done even if Temporal is away just now. */
async function trigger(session: Session, asked: Trigger): Promise<Triggered> {
  requireRole(session, AGENT_ROLES);
  const { engine, caller, now } = session;
  const triggered = await engine.db.transaction(async (tx) => {
    await lockSubject(tx, NZ_ALLOCATION);
    const jobs = await jobsOf(tx, asked.period);
    const repeat = repeatOf(asked, jobs);
    const faults = repeat ? [] : triggerFaults(asked, jobs, now);
    if (faults.length > 0) throw new Refusal('invalid', faults);
    const job = repeat ?? (await insertJob(tx, { ...asked, requestedBy: caller.code, requestedAt: now }));
    if (job.status === 'running') await requestWakeups(tx, [QUEUE]);
    return { ...viewOfRun(session, job), repeated: repeat !== undefined };
  });
  ringForRelay(engine);
  return triggered;
}
