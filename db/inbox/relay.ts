import { and, eq, isNull, lte, type SQL, sql } from 'drizzle-orm';
import type { Subject } from '../../schemas/cases/standing.ts';
import { type Db, inBatches } from '../connection.ts';
import { messages, wakeups } from './tables.ts';

// Whoever claims a row has it for a while. If the claimant dies the lease runs out, and if two ever
// work on one row no harm is done: handing over twice changes nothing.

export const leaseFromNow = sql`now() + interval '10 seconds'`;

export interface Errand extends Subject {
  id: number;
}

export interface MessageErrand extends Errand {
  receivedAt: Date;
}

type Queue = typeof messages | typeof wakeups;

/** The oldest rows that are due to be tried, less any that another relay is claiming. */
function isNext(db: Db, queue: Queue, waiting: SQL | undefined, limit: number): SQL {
  const due = db
    .select({ id: queue.id })
    .from(queue)
    .where(and(waiting, lte(queue.nextAttemptAt, sql`now()`)))
    .orderBy(queue.id)
    .limit(limit)
    .for('update', { skipLocked: true });
  return sql`${queue.id} = any(array(${due}))`;
}

const LEASED = { nextAttemptAt: leaseFromNow };
const oldestFirst = (a: Errand, b: Errand): number => a.id - b.id;

export async function claimMessages(db: Db, limit: number): Promise<MessageErrand[]> {
  const { id, kind, subject, receivedAt, handedOverAt } = messages;
  const claimed = await db
    .update(messages)
    .set(LEASED)
    .where(isNext(db, messages, isNull(handedOverAt), limit))
    .returning({ id, kind, subject: sql<string>`${subject}`, receivedAt });
  return claimed.sort(oldestFirst);
}

export async function claimWakeups(db: Db, limit: number): Promise<Errand[]> {
  const { id, kind, subject } = wakeups;
  const claimed = await db
    .update(wakeups)
    .set(LEASED)
    .where(isNext(db, wakeups, undefined, limit))
    .returning({ id, kind, subject });
  return claimed.sort(oldestFirst);
}

/** Gives a row back, to be tried after a pause that grows with each failure. */
async function putOff(db: Db, queue: Queue, id: number): Promise<void> {
  const nextAttemptAt = sql`now() + least(${queue.attempts}, 10) * interval '1 second'`;
  await db
    .update(queue)
    .set({ attempts: sql`${queue.attempts} + 1`, nextAttemptAt })
    .where(eq(queue.id, id));
}

export const putOffMessage = (db: Db, id: number): Promise<void> => putOff(db, messages, id);
export const putOffWakeup = (db: Db, id: number): Promise<void> => putOff(db, wakeups, id);

/** Asks for workflows to be woken in the order given, in place of any earlier request for them. */
export async function requestWakeups(tx: Db, subjects: Subject[]): Promise<void> {
  for (const batch of inBatches(subjects)) {
    const pairs = batch.map(({ kind, subject }) => sql`(${kind}, ${subject})`);
    await tx
      .delete(wakeups)
      .where(sql`(${wakeups.kind}, ${wakeups.subject}) in (values ${sql.join(pairs, sql`, `)})`);
    await tx.insert(wakeups).values(batch.map(({ kind, subject }) => ({ kind, subject })));
  }
}

export async function deleteWakeup(db: Db, id: number): Promise<void> {
  await db.delete(wakeups).where(eq(wakeups.id, id));
}

export async function countWakeups(db: Db): Promise<number> {
  return db.$count(wakeups);
}

export async function countWaitingMessages(db: Db): Promise<number> {
  return db.$count(messages, isNull(messages.handedOverAt));
}

export async function isAwaitingWakeup(db: Db, { kind, subject }: Subject): Promise<boolean> {
  return (await db.$count(wakeups, and(eq(wakeups.kind, kind), eq(wakeups.subject, subject)))) > 0;
}
