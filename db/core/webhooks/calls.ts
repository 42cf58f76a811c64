import { and, eq, exists, inArray, lte, or, sql } from 'drizzle-orm';
import type { Db } from '../connection.ts';
import { isUnposted } from '../mailbox/mail.ts';
import { mail } from '../mailbox/tables.ts';
import { webhooks } from './tables.ts';
import { AFRESH, isUnannounced, type WebhookChange, type WebhookRow } from './webhooks.ts';

/** Far longer than a turn can last. Once it runs out, the turn of a server that died is taken over. */
const LEASE = sql`now() + interval '30 seconds'`;

const isActive = eq(webhooks.state, 'active');
const anyMail = (db: Db) => db.select({ id: mail.id }).from(mail);

/** The active webhooks that have something to hear of, or may have once their mail is posted. */
export function webhooksWithNews(db: Db): Promise<{ id: number; company: string }[]> {
  const unposted = exists(anyMail(db).where(and(eq(mail.recipient, webhooks.company), isUnposted)));
  return db
    .select({ id: webhooks.id, company: webhooks.company })
    .from(webhooks)
    .where(and(isActive, or(unposted, exists(anyMail(db).where(isUnannounced)))));
}

/** Leases those that are due and behind, so that only one server calls each. */
export function claimWebhooks(db: Db, ids: number[]): Promise<WebhookRow[]> {
  const isDue = and(lte(webhooks.nextAttemptAt, sql`now()`), lte(webhooks.leasedUntil, sql`now()`));
  return db
    .update(webhooks)
    .set({ leasedUntil: LEASE })
    .where(and(inArray(webhooks.id, ids), isActive, isDue, exists(anyMail(db).where(isUnannounced))))
    .returning();
}

export function recordSuccess(
  db: Db,
  webhook: WebhookRow,
  position: number,
): Promise<WebhookRow | undefined> {
  return ifUnmoved(db, webhook, { ...AFRESH, deliveredThrough: position });
}

/** With no time to wait, the webhook is suspended. */
export async function recordFailure(
  db: Db,
  webhook: WebhookRow,
  lastFailure: string,
  waitSeconds: number | undefined,
): Promise<void> {
  const next: WebhookChange =
    waitSeconds === undefined
      ? { state: 'suspended' }
      : { nextAttemptAt: sql`now() + make_interval(secs => ${waitSeconds})` };
  await ifUnmoved(db, webhook, { failures: webhook.failures + 1, lastFailure, ...next });
}

export async function releaseWebhook(db: Db, { id, leasedUntil }: WebhookRow): Promise<void> {
  await db
    .update(webhooks)
    .set({ leasedUntil: sql`now()` })
    .where(and(eq(webhooks.id, id), eq(webhooks.leasedUntil, leasedUntil)));
}

/** Records a call's outcome, unless a supervisor or the operator has changed the webhook during the call. */
async function ifUnmoved(db: Db, was: WebhookRow, change: WebhookChange): Promise<WebhookRow | undefined> {
  const unmoved = and(
    eq(webhooks.deliveredThrough, was.deliveredThrough),
    eq(webhooks.failures, was.failures),
    eq(webhooks.leasedUntil, was.leasedUntil),
  );
  const [row] = await db
    .update(webhooks)
    .set(change)
    .where(and(eq(webhooks.id, was.id), isActive, unmoved))
    .returning();
  return row;
}
