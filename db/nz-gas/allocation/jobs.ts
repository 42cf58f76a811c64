import { and, desc, eq, gte, inArray, isNotNull, lt, or, type SQL, sql } from 'drizzle-orm';
import type { Page } from '../../../schemas/core/paging.ts';
import type { Month } from '../../../schemas/core/time.ts';
import type { RunQuery } from '../../../schemas/nz-gas/allocation/api.ts';
import { STAGES, type Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { FrozenInputs, Job, PublishedRun } from '../../../schemas/nz-gas/allocation/job.ts';
import { columnsExcept } from '../../core/columns.ts';
import { type Db, only } from '../../core/connection.ts';
import { toPage } from '../../core/paging.ts';
import { jobs } from './tables.ts';

const job = columnsExcept(jobs, 'inputs');
const isRunning = sql`${jobs.status} = 'running'`;
const isRun = inArray(jobs.task, [...STAGES]);

export type NewJob = Pick<Job, 'task' | 'period' | 'reason' | 'requestedBy' | 'requestedAt'> &
  Partial<Pick<Job, 'replaces' | 'hold'>>;
export type FrozenJob = Job & { inputs: FrozenInputs };

export async function insertJob(tx: Db, row: NewJob): Promise<Job> {
  return only(await tx.insert(jobs).values(row).returning(job));
}

/** Changes a job whatever its status. The caller holds the allocation's lock, and has checked the status. */
export async function changeJob(tx: Db, id: number, change: Partial<Omit<Job, 'id'>>): Promise<Job> {
  return only(await tx.update(jobs).set(change).where(eq(jobs.id, id)).returning(job));
}

/** Changes a job only if it is still running. */
export async function updateJob(tx: Db, id: number, change: Partial<Omit<FrozenJob, 'id'>>): Promise<void> {
  await tx
    .update(jobs)
    .set(change)
    .where(and(eq(jobs.id, id), isRunning));
}

/** Ends a step's statement that hangs before Temporal gives up the step, which would leave its lock held. */
export async function limitStepStatements(tx: Db): Promise<void> {
  await tx.execute(sql`set local statement_timeout = '20s'`);
}

/** Notes progress, which never goes back, and locks the job. False if it has moved on from that step. */
export async function advanceJob(
  tx: Db,
  { id, step }: Job,
  { done = 0, total = 0 }: Partial<Job>,
): Promise<boolean> {
  const rows = await tx
    .update(jobs)
    .set({ done: sql`greatest(${jobs.done}, ${done})`, total: sql`greatest(${jobs.total}, ${total})` })
    .where(and(eq(jobs.id, id), eq(jobs.step, step), isRunning))
    .returning({ id: jobs.id });
  return rows.length > 0;
}

const selectJobs = (db: Db, where: SQL | undefined) =>
  db.select(job).from(jobs).where(where).orderBy(jobs.id);

export const allJobs = (db: Db): Promise<Job[]> => selectJobs(db, undefined);

/** Every job of each month that has one running, held or failed. */
export function jobsOfUnfinishedMonths(db: Db): Promise<Job[]> {
  const unfinished = inArray(jobs.status, ['running', 'held', 'failed']);
  return selectJobs(
    db,
    inArray(jobs.period, db.select({ period: jobs.period }).from(jobs).where(unfinished)),
  );
}

export const jobsOf = (db: Db, period: Month): Promise<Job[]> => selectJobs(db, eq(jobs.period, period));

export async function findJob(db: Db, id: number): Promise<Job | undefined> {
  return (await selectJobs(db, eq(jobs.id, id)))[0];
}

export async function oldestRunningJob(db: Db): Promise<Job | undefined> {
  return (await selectJobs(db, isRunning).limit(1))[0];
}

export async function frozenJob(db: Db, id: number): Promise<FrozenJob | undefined> {
  const [row] = await db.select().from(jobs).where(eq(jobs.id, id));
  return row?.inputs ? { ...row, inputs: row.inputs } : undefined;
}

export async function lastReportedAt(db: Db): Promise<Date | undefined> {
  const [row] = await db
    .select({ inputs: jobs.inputs })
    .from(jobs)
    .where(isNotNull(jobs.inputs))
    .orderBy(desc(jobs.id))
    .limit(1);
  return row?.inputs ? new Date(row.inputs.reportedAt) : undefined;
}

/** Oldest first, for the months from one on. */
export async function publishedRuns(db: Db, from: Month): Promise<PublishedRun[]> {
  const rows = await selectJobs(db, and(isRun, eq(jobs.status, 'published'), gte(jobs.period, from)));
  return rows.map(({ id, period, task, replaces, requestedAt, endedAt }) => ({
    id,
    period,
    stage: task as Stage,
    replaces,
    publishedAt: (endedAt ?? requestedAt).toISOString(),
  }));
}

/** Newest first. `ids` keeps it to some jobs. */
export async function selectRuns(
  db: Db,
  { period, stage, status, reports, limit, after }: RunQuery,
  ids?: number[],
): Promise<Page<Job>> {
  const listed = reports ? undefined : reports === false ? isRun : or(isRun, eq(jobs.status, 'failed'));
  const rows = await db
    .select(job)
    .from(jobs)
    .where(
      and(
        stage ? eq(jobs.task, stage) : listed,
        status && eq(jobs.status, status),
        ids && inArray(jobs.id, ids),
        period ? eq(jobs.period, period) : undefined,
        after === undefined ? undefined : lt(jobs.id, after),
      ),
    )
    .orderBy(desc(jobs.id))
    .limit(limit + 1);
  return toPage(rows, limit, ({ id }) => id);
}
