import { and, eq, inArray, not, or, type SQL, sql } from 'drizzle-orm';
import type { Page } from '../../../schemas/core/paging.ts';
import type { RunQuery } from '../../../schemas/core/runs/api.ts';
import type { Calculation } from '../../../schemas/core/runs/calculation.ts';
import type { RunKind } from '../../../schemas/core/runs/kind.ts';
import { queueOf } from '../../../schemas/core/runs/queue.ts';
import type { FrozenRun, Run, Trigger } from '../../../schemas/core/runs/run.ts';
import { among, columnsExcept } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { requestWakeups } from '../inbox/relay.ts';
import { selectPage } from '../paging.ts';
import { highestOf } from '../select.ts';
import { runs } from './tables.ts';

const run = columnsExcept(runs, 'inputs', 'result');
const isRunning = sql`${runs.status} = 'running'`;

export type NewRun = Trigger & Pick<Run, 'requestedBy' | 'requestedAt'> & Partial<Pick<Run, 'hold'>>;

/** The run and its queue's wake-up commit together, so it is done even if Temporal is away just now. */
export async function enqueueRun(
  tx: Db,
  calculation: Pick<Calculation, 'kind' | 'queue'>,
  row: NewRun,
): Promise<Run> {
  await requestWakeups(tx, [queueOf(calculation)]);
  const values = { ...row, kind: calculation.kind };
  return only(await tx.insert(runs).values(values).returning(run));
}

/** The caller holds the lock on the run's kind, or the run's row, and has checked its status. */
export async function changeRun(tx: Db, id: number, change: Partial<typeof runs.$inferInsert>): Promise<Run> {
  return only(await tx.update(runs).set(change).where(eq(runs.id, id)).returning(run));
}

/** Notes progress, which never goes back, and locks the run's row. False if the run has left that step. */
export async function advanceRun(tx: Db, { id, step }: Run, done = 0, total = 0): Promise<boolean> {
  const rows = await tx
    .update(runs)
    .set({ done: sql`greatest(${runs.done}, ${done})`, total: sql`greatest(${runs.total}, ${total})` })
    .where(and(eq(runs.id, id), eq(runs.step, step), isRunning))
    .returning({ id: runs.id });
  return rows.length > 0;
}

/** Ends a step's statement that hangs before Temporal gives up the step, which would leave its lock held. */
export async function limitStepStatements(tx: Db): Promise<void> {
  await tx.execute(sql`set local statement_timeout = '20s'`);
}

const inOrder = (db: Db, where: SQL | undefined) => db.select(run).from(runs).where(where).orderBy(runs.id);

/** A calculation's runs that meet some conditions, oldest first. */
export function runsWhere(db: Db, kind: string, ...conditions: SQL[]): Promise<Run[]> {
  return inOrder(db, and(eq(runs.kind, kind), ...conditions));
}

export function runsOfPeriod(db: Db, { kind, period }: Pick<Run, 'kind' | 'period'>): Promise<Run[]> {
  return runsWhere(db, kind, eq(runs.period, period));
}

/** Every run of each period that has one running, held or failed. */
export function runsOfUnfinishedPeriods(db: Db, kind: string): Promise<Run[]> {
  const unfinished = and(eq(runs.kind, kind), inArray(runs.status, ['running', 'held', 'failed']));
  const periods = db.select({ period: runs.period }).from(runs).where(unfinished);
  return runsWhere(db, kind, inArray(runs.period, periods));
}

export async function findRun(db: Db, id: number): Promise<Run | undefined> {
  return (await inOrder(db, eq(runs.id, id)))[0];
}

export async function oldestRunning(db: Db, kind: string): Promise<Run | undefined> {
  return (await inOrder(db, and(eq(runs.kind, kind), isRunning)).limit(1))[0];
}

export async function frozenRun(db: Db, id: number): Promise<FrozenRun | undefined> {
  const [row] = await db.select(columnsExcept(runs, 'result')).from(runs).where(eq(runs.id, id));
  return row?.reportedAt ? { ...row, reportedAt: row.reportedAt } : undefined;
}

export function lastReportedAt(db: Db, kind: string): Promise<Date | null> {
  return highestOf(db, runs.reportedAt, eq(runs.kind, kind));
}

/** The runs of some calculations, newest first. `ids` keeps it to some of them. */
export function selectRuns(
  db: Db,
  kinds: RunKind[],
  { period, stage, status, reports, ...paging }: RunQuery,
  ids?: number[],
): Promise<Page<Run>> {
  const periodic = kinds.flatMap(({ kind, periodicReports = [] }) =>
    periodicReports.map((code) => `${kind} ${code}`),
  );
  const isRun = not(among(sql`concat_ws(' ', ${runs.kind}, ${runs.task})`, periodic));
  const listed = reports ? undefined : reports === false ? isRun : or(isRun, eq(runs.status, 'failed'));
  const names = kinds.map(({ kind }) => kind);
  const where = and(
    among(runs.kind, names),
    stage ? eq(runs.task, stage) : listed,
    status && eq(runs.status, status),
    ids && among(runs.id, ids),
    period ? eq(runs.period, period) : undefined,
  );
  return selectPage(db.select(run).from(runs), { by: runs.id, first: 'newest', where }, paging);
}
