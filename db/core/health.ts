import { and, eq, gt, gte, isNotNull, isNull, lt, min, sql } from 'drizzle-orm';
import type { Subject } from '../../schemas/core/cases/standing.ts';
import { isBreached, isTicking } from './cases/deadlines.ts';
import { cases, deadlines } from './cases/tables.ts';
import { type Db, only } from './connection.ts';
import { messages, wakeups } from './inbox/tables.ts';

export interface ServerFacts {
  version: string;
  durable: boolean;
  encrypted: boolean;
  local: boolean;
  /** In real milliseconds. */
  now: number;
}

export async function serverFacts(db: Db): Promise<ServerFacts> {
  const { rows } = await db.execute<ServerFacts & Record<string, unknown>>(sql`
    select split_part(current_setting('server_version'), ' ', 1) as version,
      current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as durable,
      coalesce((select ssl from pg_stat_ssl where pid = pg_backend_pid()), false) as encrypted,
      coalesce(inet_client_addr() << '127.0.0.0/8' or inet_client_addr() = '::1', true) as local,
      (extract(epoch from clock_timestamp()) * 1000)::float8 as now`);
  return only(rows);
}

/** When the oldest message that Temporal has not confirmed was received, in market time. */
export async function oldestWaitingMessage(db: Db): Promise<Date | null> {
  return only(
    await db
      .select({ at: min(messages.receivedAt) })
      .from(messages)
      .where(isNull(messages.handedOverAt)),
  ).at;
}

/** Stores nothing, but fails or waits just as storing a message would. */
export async function tryStoring(db: Db): Promise<void> {
  await db.execute(sql`insert into ${messages} (kind) select null where false`);
}

/** Whether a message has been waiting since before a time, and none from it on has been decided since then. */
export async function verdictsStoppedBy(db: Db, time: Date): Promise<boolean> {
  const [oldest] = await db
    .select({ id: messages.id, receivedAt: messages.receivedAt })
    .from(messages)
    .where(isNull(messages.handedOverAt))
    .orderBy(messages.id)
    .limit(1);
  if (!oldest || oldest.receivedAt > time) return false;
  // One with no body was refused at the door, which needs no worker.
  const decided = and(gte(messages.id, oldest.id), gt(messages.decidedAt, time), isNotNull(messages.body));
  return (await db.select({ id: messages.id }).from(messages).where(decided).limit(1)).length === 0;
}

/** The workflows that have failed to confirm a message or a wake-up at least so many times. */
export function unansweringWorkflows(db: Db, attempts: number): Promise<Subject[]> {
  return db
    .select({ kind: messages.kind, subject: sql<string>`${messages.subject}` })
    .from(messages)
    .where(and(isNull(messages.handedOverAt), gte(messages.attempts, attempts)))
    .union(
      db
        .select({ kind: wakeups.kind, subject: wakeups.subject })
        .from(wakeups)
        .where(gte(wakeups.attempts, attempts)),
    );
}

/** Deadlines that have passed with nothing recorded, so that their timers are late. */
export function countOverdueTimers(db: Db, before: Date): Promise<number> {
  return db.$count(deadlines, and(isTicking, lt(deadlines.dueAt, before)));
}

/** Breaches that are still owed, by process and type. */
export function countOwedBreaches(db: Db): Promise<{ kind: string; type: string; count: number }[]> {
  return db
    .select({ kind: cases.kind, type: deadlines.type, count: sql<number>`count(*)::int` })
    .from(deadlines)
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(and(isBreached, isNull(deadlines.settledAt), cases.open))
    .groupBy(cases.kind, deadlines.type);
}

/** The workflows that should be running. */
export function subjectsOfOpenCases(db: Db): Promise<Subject[]> {
  return db
    .selectDistinct({ kind: cases.kind, subject: cases.subject })
    .from(cases)
    .where(sql`${cases.open}`);
}

const confirmedUndecided = and(
  isNull(messages.decidedAt),
  isNotNull(messages.handedOverAt),
  isNull(messages.partOf),
);

/** Only a Temporal that remembers more than PostgreSQL does can confirm a message that has no verdict. */
export function countConfirmedUndecided(db: Db): Promise<number> {
  return db.$count(messages, confirmedUndecided);
}

export async function relayAgain(tx: Db): Promise<void> {
  await tx.update(messages).set({ handedOverAt: null }).where(confirmedUndecided);
}
