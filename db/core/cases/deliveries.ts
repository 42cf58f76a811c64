import { and, eq, notInArray, or, sql } from 'drizzle-orm';
import { ifGiven } from '../columns.ts';
import type { Db } from '../connection.ts';
import { whereabouts } from '../mailbox/delivered.ts';
import { mail } from '../mailbox/tables.ts';
import { timeline } from './tables.ts';

export type DeliveryRow = typeof mail.$inferSelect;

/**
 * What was sent because of a case's messages, or about the case itself, oldest first. Mail for the
 * `batched` participants may be held for a batch, and so counts only once it has been posted.
 */
export function selectDeliveries(
  db: Db,
  caseId: string,
  { id, recipient, batched }: { id?: number; recipient?: string | undefined; batched: string[] },
): Promise<DeliveryRow[]> {
  const ofCase = db.select({ id: timeline.messageId }).from(timeline).where(eq(timeline.caseId, caseId));
  return db
    .select()
    .from(mail)
    .where(
      and(
        or(eq(mail.caseId, caseId), sql`${mail.messageId} = any(array(${ofCase}))`),
        or(whereabouts.delivered, notInArray(mail.recipient, batched)),
        ifGiven(eq, mail.id, id),
        ifGiven(eq, mail.recipient, recipient),
      ),
    )
    .orderBy(mail.id);
}
