import { subMinutes } from 'date-fns/subMinutes';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { type PendingIssue, pendingIssues } from '../../../db/nz-gas/report/attempts.ts';
import { closeIssue } from '../../../db/nz-gas/report/issues.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { type JobHealth, LONG_RUNNING_MINUTES } from '../../../schemas/core/runs/lifecycle.ts';
import { REPORT_JOBS_PATH, type ReportJobView } from '../../../schemas/nz-gas/report/jobs.ts';
import { NZ_REPORT, REPORT_TIMETABLE } from '../../../schemas/nz-gas/report/kind.ts';
import { audit } from '../../core/access/audit.ts';
import { ringForRelay } from '../../core/engine.ts';
import { Refusal } from '../../core/refusal.ts';
import type { JobQueue } from '../../core/runs/hooks.ts';
import { requireRole, type Session } from '../../core/session.ts';

/** An attempt that ends with its worker leaves no cause. So many in a row are no accident. */
const LOST_ATTEMPTS = 3;

export async function listReportJobs(session: Session): Promise<ReportJobView[]> {
  requireRole(session, [OPERATOR]);
  return (await pendingIssues(session.engine.db)).sort((a, b) => a.id - b.id).map(viewOf);
}

/** Has the timetable try now what it would try within the hour. */
export async function retryReportJob(session: Session, id: number): Promise<ReportJobView> {
  const job = await findReportJob(session, id);
  await session.engine.db.transaction(async (tx) => {
    await requestWakeups(tx, [REPORT_TIMETABLE]);
    await audit(tx, session, `Retried report job ${id}, ${job.report}`);
  });
  ringForRelay(session.engine);
  return job;
}

/** Gives the job as it stood. Its report is never sent. */
export async function cancelReportJob(session: Session, id: number, reason: string): Promise<ReportJobView> {
  const job = await findReportJob(session, id);
  await session.engine.db.transaction(async (tx) => {
    if (!(await closeIssue(tx, id, session.now))) throw noSuchJob(id);
    await audit(tx, session, `Cancelled report job ${id}, ${job.report}: ${reason}`);
  });
  return job;
}

export const reportJobs: JobQueue = {
  name: NZ_REPORT,
  jobs: 'registry report jobs',
  shownBy: `GET ${REPORT_JOBS_PATH}`,
  healthOf: reportJobHealth,
};

async function reportJobHealth({ engine, now }: Session): Promise<JobHealth> {
  const pending = await pendingIssues(engine.db);
  const longAgo = subMinutes(now, LONG_RUNNING_MINUTES);
  const ids = (wanted: (issue: PendingIssue) => unknown): number[] =>
    pending.filter(wanted).map(({ id }) => id);
  return {
    failed: ids(causeOf),
    held: [],
    longRunning: ids((issue) => !causeOf(issue) && issue.startedAt && issue.startedAt < longAgo),
  };
}

async function findReportJob(session: Session, id: number): Promise<ReportJobView> {
  const job = (await listReportJobs(session)).find((each) => each.id === String(id));
  if (!job) throw noSuchJob(id);
  return job;
}

const noSuchJob = (id: number): Refusal =>
  Refusal.because('notFound', `a report job ${id} that is still to be sent`);

function causeOf({ fault, attempts }: PendingIssue): string | null {
  return fault ?? (attempts > LOST_ATTEMPTS ? 'Its worker keeps stopping' : null);
}

function viewOf(issue: PendingIssue): ReportJobView {
  const { id, report, period, requestedBy, attempts, startedAt } = issue;
  const cause = causeOf(issue);
  return {
    id: String(id),
    report,
    period,
    requestedBy,
    status: cause ? 'failed' : 'running',
    attempts,
    startedAt: startedAt?.toISOString() ?? null,
    cause,
  };
}
