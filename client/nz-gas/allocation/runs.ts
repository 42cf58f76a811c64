import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { inputsHaveChanged } from '../../../db/nz-gas/allocation/inputs.ts';
import { findJob, insertJob, jobsOf, selectRuns } from '../../../db/nz-gas/allocation/jobs.ts';
import { monthOf } from '../../../rules/core/time/dates.ts';
import { timetableOf } from '../../../rules/nz-gas/allocation/cycle/timetable.ts';
import { repeatOf, type Trigger, triggerFaults } from '../../../rules/nz-gas/allocation/cycle/triggers.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type {
  ReportRequest,
  RunQuery,
  RunRequest,
  RunView,
  TimetableEntry,
  Triggered,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { type Job, QUEUE } from '../../../schemas/nz-gas/allocation/job.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Session } from '../../core/session.ts';
import { seesAll } from './access.ts';
import { asAgent, putOnHold } from './decisions.ts';
import { allocationJobHealth } from './job-health.ts';

export function triggerRun(
  session: Session,
  { period, stage, replaces, rerun, hold }: RunRequest,
): Promise<Triggered> {
  return trigger(session, { task: stage, period, replaces: replaces ?? null, reason: rerun ?? null }, hold);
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
  const health = query.attention ? await allocationJobHealth(session) : undefined;
  const page = await selectRuns(session.engine.db, query, health && [...health.failed, ...health.held]);
  return { ...page, items: page.items.map((job) => viewOfRun(session, job)) };
}

export function getTimetable({ store, today }: Session, month = monthOf(today)): TimetableEntry[] {
  return timetableOf(store.refData, month);
}

export function viewOfRun(session: Session, job: Job): RunView {
  const { period, replaces, status, step, done, total, requestedBy } = job;
  const all = seesAll(session);
  const { code } = session.caller;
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
    errors: job.faults.filter(({ message }) => all || message.includes(`: ${code} at `)),
    findings: job.findings.filter(
      ({ participant }) => all || (status === 'published' && participant === code),
    ),
    // A reason may name any participant.
    hold: all ? job.hold : null,
    approval: all ? job.approval : null,
    cancellation: all ? job.cancellation : null,
  };
}

/** The job and its wake-up commit together, so it is done even if Temporal is away just now. */
function trigger(session: Session, asked: Trigger, hold?: string): Promise<Triggered> {
  const { caller, now } = session;
  return asAgent(session, async (tx) => {
    const jobs = await jobsOf(tx, asked.period);
    const earlier = repeatOf(asked, jobs);
    const isOutdated = earlier && asked.reason !== null && (await inputsHaveChanged(tx, earlier.id));
    const repeat = isOutdated ? undefined : earlier;
    const faults = repeat ? [] : triggerFaults(asked, jobs, now);
    if (faults.length > 0) throw new Refusal('invalid', faults);
    let job = repeat ?? (await insertJob(tx, { ...asked, requestedBy: caller.code, requestedAt: now }));
    if (hold) job = await putOnHold(tx, session, job, hold);
    if (job.status === 'running') await requestWakeups(tx, [QUEUE]);
    return { ...viewOfRun(session, job), repeated: repeat !== undefined };
  });
}
