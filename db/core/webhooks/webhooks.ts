import { and, eq, getTableColumns, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { ifGiven } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { mail } from '../mailbox/tables.ts';
import { webhooks } from './tables.ts';

export type WebhookRow = typeof webhooks.$inferSelect;
export type WebhookChange = PgUpdateSetSource<typeof webhooks>;

export const isUnannounced = sql`${mail.recipient} = ${webhooks.company} and ${mail.position} > ${webhooks.deliveredThrough}`;

/** Forgets a webhook's failures, so that it is called in the next round. */
export const AFRESH = { failures: 0, lastFailure: null, nextAttemptAt: sql`now()` } satisfies WebhookChange;

export async function insertWebhook(tx: Db, row: typeof webhooks.$inferInsert): Promise<number> {
  return only(await tx.insert(webhooks).values(row).returning({ id: webhooks.id })).id;
}

/** Oldest first. With no `company`, everyone's. */
export function selectWebhooks(db: Db, company?: string): Promise<(WebhookRow & { behind: number })[]> {
  return db
    .select({ ...getTableColumns(webhooks), behind: db.$count(mail, isUnannounced) })
    .from(webhooks)
    .where(ifGiven(eq, webhooks.company, company))
    .orderBy(webhooks.id);
}

export async function lockWebhook(tx: Db, company: string, id: number): Promise<WebhookRow | undefined> {
  const theirs = and(eq(webhooks.id, id), eq(webhooks.company, company));
  const [row] = await tx.select().from(webhooks).where(theirs).for('update');
  return row;
}

export async function updateWebhook(db: Db, id: number, change: WebhookChange): Promise<void> {
  await db.update(webhooks).set(change).where(eq(webhooks.id, id));
}

export async function deleteWebhook(tx: Db, id: number): Promise<void> {
  await tx.delete(webhooks).where(eq(webhooks.id, id));
}
