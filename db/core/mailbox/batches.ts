import { and, eq, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { distinctValuesOf, valuesOf } from '../select.ts';
import { isUnposted } from './mail.ts';
import { mail } from './tables.ts';

/** Oldest first. */
export async function contentsOf(db: Db, ids: number[]): Promise<string[]> {
  return (await valuesOf(db, mail.content, among(mail.id, ids), mail.id)).map((content) => content ?? '');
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
export function withMailWaiting(db: Db, recipients: string[]): Promise<string[]> {
  return distinctValuesOf(db, mail.recipient, and(among(mail.recipient, recipients), isUnposted));
}
