import { and, eq, inArray, isNull, lte, min, or, type SQL, sql } from 'drizzle-orm';
import type { DeclaredDay } from '../../../schemas/core/calendars.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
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
  const byCase = new Map(rows.map((row): [string, Deadline[]] => [caseIdOf(row), []]));
  for (const deadline of found) byCase.get(deadline.caseId)?.push(deadline);
  return rows.map((row) => ({ ...row, deadlines: byCase.get(caseIdOf(row)) ?? [] }));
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

export type DeadlineOfSubject = Subject & { market: string; deadline: OfCase<Deadline> };

function deadlinesWhere(db: Db, condition: SQL | undefined): Promise<DeadlineOfSubject[]> {
  return db
    .select({ market: cases.market, kind: cases.kind, subject: cases.subject, deadline: deadlines })
    .from(deadlines)
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(condition)
    .orderBy(deadlines.caseId, deadlines.number);
}

export function runningDeadlines(db: Db): Promise<DeadlineOfSubject[]> {
  return deadlinesWhere(db, isRunning);
}

/**
 * How long after a deadline ended a change of calendar can still bear on it: a counted one may run to the end
 * of a month, and one judged on receipt depends on a date that the message gave.
 */
const DAYS_REACHED = { counted: 35, onReceipt: 366 };

/** The breaches, standing or lifted, that a change to some days could bear on. With no days, all of them. */
export function judgedDeadlines(
  db: Db,
  markets: readonly MarketDefinition[],
  days?: DeclaredDay[],
): Promise<DeadlineOfSubject[]> {
  const { settledAt, term, liftedAt } = deadlines;
  const judged = sql`(${isBreached} or ${liftedAt} is not null) and not ${isRunning}`;
  if (!days) return deadlinesWhere(db, judged);
  const first = days.map(({ date }) => date).sort()[0];
  const endedWithin = (reach: number): SQL =>
    sql`(${settledAt} is null or ${settledAt} >= (${first}::date - ${reach}::int)::timestamptz)`;
  const calendars = [...new Set(days.map((day) => day.calendar))];
  const marketIds = markets.filter(({ calendar }) => calendars.includes(calendar)).map(({ id }) => id);
  return deadlinesWhere(
    db,
    and(
      judged,
      endedWithin(DAYS_REACHED.onReceipt),
      or(
        and(inArray(sql`${term}->>'calendar'`, calendars), endedWithin(DAYS_REACHED.counted)),
        // A breach that was judged on receipt has no term, and goes by its market's calendar.
        and(isNull(term), among(cases.market, marketIds)),
      ),
    ),
  );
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
