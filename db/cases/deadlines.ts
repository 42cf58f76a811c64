import { and, eq, lte, min, or, type SQL, sql } from 'drizzle-orm';
import type { Deadline } from '../../schemas/cases/deadline.ts';
import type { Subject } from '../../schemas/cases/standing.ts';
import type { CalendarId } from '../../schemas/time.ts';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { prepared } from '../prepared.ts';
import type { OfCase } from './save.ts';
import { cases, deadlines } from './tables.ts';

// Written as literals, so that the planner can match the partial indexes.
export const isRunning = sql`${deadlines.status} = 'running'`;
export const isBreached = sql`${deadlines.status} = 'breached'`;
export const isTicking = sql`${isRunning} and not ${deadlines.suspended}`;

export function dueBy(horizons: [CalendarId, Date][]): SQL | undefined {
  return or(
    ...horizons.map(([id, by]) => and(sql`${deadlines.term}->>'calendar' = ${id}`, lte(deadlines.dueAt, by))),
  );
}

const deadlinesOfCases = prepared((db) =>
  db
    .select()
    .from(deadlines)
    .where(among(deadlines.caseId, sql.placeholder('ids')))
    .orderBy(deadlines.number),
);

/** Gives each row the deadlines of its case, in the order they were set. */
export async function withDeadlines<T>(
  db: Db,
  rows: T[],
  caseIdOf: (row: T) => string,
): Promise<(T & { deadlines: Deadline[] })[]> {
  if (rows.length === 0) return [];
  const found = await deadlinesOfCases(db, { ids: rows.map(caseIdOf) });
  return rows.map((row) => ({ ...row, deadlines: found.filter(({ caseId }) => caseId === caseIdOf(row)) }));
}

export function deadlinesOf(db: Db, caseId: string): Promise<Deadline[]> {
  return deadlinesOfCases(db, { ids: [caseId] });
}

/** From one index, without a visit to any case. */
export function countBreachedCases(db: Db): Promise<number> {
  return db.$count(
    db.selectDistinct({ id: deadlines.caseId }).from(deadlines).where(isBreached).as('breached'),
  );
}

export async function runningDeadlines(db: Db): Promise<(Subject & { deadline: OfCase<Deadline> })[]> {
  return db
    .select({ kind: cases.kind, subject: cases.subject, deadline: deadlines })
    .from(deadlines)
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(isRunning)
    .orderBy(deadlines.caseId, deadlines.number);
}

/** The subjects whose workflows hold a timer, soonest first. */
export async function subjectsWithTimers(db: Db): Promise<Subject[]> {
  return db
    .select({ kind: cases.kind, subject: cases.subject })
    .from(deadlines)
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(isTicking)
    .groupBy(cases.kind, cases.subject)
    .orderBy(min(deadlines.dueAt));
}
