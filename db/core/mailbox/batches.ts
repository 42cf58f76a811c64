import { and, eq, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { isUnposted } from './mail.ts';
import { mail } from './tables.ts';

/** Oldest first. */
export async function contentsOf(db: Db, ids: number[]): Promise<string[]> {
  const rows = await db
    .select({ content: mail.content })
    .from(mail)
    .where(among(mail.id, ids))
    .orderBy(mail.id);
  return rows.map(({ content }) => content ?? '');
}

/** Records that items went as parts of a batch, which must have its final name. */
export async function markBatched(tx: Db, ids: number[], batchId: number): Promise<void> {
  const batch = alias(mail, 'batch');
  await tx
    .update(mail)
    .set({ batchId, name: sql`${batch.name}`, sentAt: sql`${batch.sentAt}` })
    .from(batch)
    .where(and(eq(batch.id, batchId), among(mail.id, ids)));
}

/** Those of some participants that have mail which is not posted yet. */
export async function withMailWaiting(db: Db, recipients: string[]): Promise<string[]> {
  const waiting = and(among(mail.recipient, recipients), isUnposted);
  const rows = await db.selectDistinct({ code: mail.recipient }).from(mail).where(waiting);
  return rows.map(({ code }) => code);
}
