import { and, eq, lt, lte, sql } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { ifGiven } from '../columns.ts';
import type { Db } from '../connection.ts';
import { selectPage } from '../paging.ts';
import { emails } from './tables.ts';

export type EmailRow = typeof emails.$inferSelect;

const waiting = sql`${emails.status} = 'waiting'`;

export async function queueEmails(tx: Db, items: (typeof emails.$inferInsert)[]): Promise<void> {
  if (items.length > 0) await tx.insert(emails).values(items);
}

const isDue = and(waiting, lte(emails.nextAttemptAt, sql`now()`));

/** The oldest that are due. */
export async function dueEmails(db: Db, limit: number): Promise<number[]> {
  const rows = await db.select({ id: emails.id }).from(emails).where(isDue).orderBy(emails.id).limit(limit);
  return rows.map(({ id }) => id);
}

/** One that is still due, locked so that no other server sends it meanwhile. */
export async function takeEmail(tx: Db, id: number): Promise<EmailRow | undefined> {
  const [row] = await tx
    .select()
    .from(emails)
    .where(and(isDue, eq(emails.id, id)))
    .for('update', { skipLocked: true });
  return row;
}

/** One that is still waiting is put off for a pause that doubles from a second to about 17 minutes. */
export async function recordAttempt(
  tx: Db,
  id: number,
  outcome: Pick<EmailRow, 'status' | 'failure'>,
): Promise<void> {
  const nextAttemptAt = sql`clock_timestamp() + power(2, least(${emails.attempts}, 10)) * interval '1 second'`;
  await tx
    .update(emails)
    .set({ ...outcome, attempts: sql`${emails.attempts} + 1`, nextAttemptAt })
    .where(eq(emails.id, id));
}

export async function abandonEmailsOlderThan(db: Db, days: number): Promise<void> {
  await db
    .update(emails)
    .set({ status: 'abandoned' })
    .where(and(waiting, lt(emails.queuedAt, sql`now() - make_interval(days => ${days})`)));
}

/** Newest first. With no `participant`, everyone's. */
export function selectEmails(
  db: Db,
  participant: string | undefined,
  paging: Paging,
): Promise<Page<EmailRow>> {
  const where = ifGiven(eq, emails.participant, participant);
  return selectPage(db.select().from(emails), { by: emails.id, first: 'newest', where }, paging);
}
