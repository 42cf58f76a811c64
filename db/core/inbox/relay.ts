import { and, eq, gt, isNull, lte, not, type SQL, sql } from 'drizzle-orm';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import { among } from '../columns.ts';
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

/** Names the workflow that a row is for. */
export const workflowOf = ({ kind, subject }: Subject): string => `${kind} ${subject}`;

const isFor = (queue: Queue, workflows: string[]): SQL =>
  among(sql`${queue.kind} || ' ' || coalesce(${queue.subject}, '')`, workflows);

/** The oldest of some rows, less any that a transaction has locked. */
function isAmongFirst(db: Db, queue: Queue, which: SQL | undefined, limit: number): SQL {
  const first = db
    .select({ id: queue.id })
    .from(queue)
    .where(which)
    .orderBy(queue.id)
    .limit(limit)
    .for('update', { skipLocked: true });
  return sql`${queue.id} = any(array(${first}))`;
}

const isWaiting = (queue: Queue): SQL | undefined =>
  queue === messages ? isNull(messages.handedOverAt) : undefined;

/** The oldest rows that are due to be tried, for workflows that the claimant does not have in hand. */
function isNext(db: Db, queue: Queue, limit: number, inHand: string[]): SQL {
  const due = and(isWaiting(queue), lte(queue.nextAttemptAt, sql`now()`), not(isFor(queue, inHand)));
  return isAmongFirst(db, queue, due, limit);
}

const LEASED = { nextAttemptAt: leaseFromNow };
const oldestFirst = (a: Errand, b: Errand): number => a.id - b.id;

export async function claimMessages(db: Db, limit: number, inHand: string[] = []): Promise<MessageErrand[]> {
  const { id, kind, subject, receivedAt } = messages;
  const claimed = await db
    .update(messages)
    .set(LEASED)
    .where(isNext(db, messages, limit, inHand))
    .returning({ id, kind, subject: sql<string>`${subject}`, receivedAt });
  return claimed.sort(oldestFirst);
}

export async function claimWakeups(db: Db, limit: number, inHand: string[] = []): Promise<Errand[]> {
  const { id, kind, subject } = wakeups;
  const claimed = await db
    .update(wakeups)
    .set(LEASED)
    .where(isNext(db, wakeups, limit, inHand))
    .returning({ id, kind, subject });
  return claimed.sort(oldestFirst);
}

const MOST_PUT_OFF = 10_000;

/** Gives a row back, to be tried after a pause that grows with each failure. Those behind it for its workflow wait as long. */
async function putOff(db: Db, queue: Queue, id: number, behind?: Subject): Promise<void> {
  const pause = sql`now() + least(${queue.attempts}, 10) * interval '1 second'`;
  const [failed] = await db
    .update(queue)
    .set({ attempts: sql`${queue.attempts} + 1`, nextAttemptAt: pause })
    .where(isAmongFirst(db, queue, eq(queue.id, id), 1))
    .returning({ nextAttemptAt: queue.nextAttemptAt });
  if (!failed || !behind) return;
  const later = and(
    isWaiting(queue),
    eq(queue.kind, behind.kind),
    eq(queue.subject, behind.subject),
    gt(queue.id, id),
  );
  await db
    .update(queue)
    .set(failed)
    .where(isAmongFirst(db, queue, later, MOST_PUT_OFF));
}

export const putOffMessage = (db: Db, id: number, behind?: Subject): Promise<void> =>
  putOff(db, messages, id, behind);
export const putOffWakeup = (db: Db, id: number, behind?: Subject): Promise<void> =>
  putOff(db, wakeups, id, behind);

/** Asks for workflows to be woken once each and in the order given, in place of any earlier request for them. */
export async function requestWakeups(tx: Db, subjects: Subject[]): Promise<void> {
  const unique = new Map(subjects.map((each) => [workflowOf(each), each]));
  for (const batch of inBatches([...unique.values()])) {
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
