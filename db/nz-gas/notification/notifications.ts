import { and, eq } from 'drizzle-orm';
import { NOTIFICATION_FILE } from '../../../schemas/nz-gas/notification/files.ts';
import { appending, writer } from '../../core/bulk.ts';
import { columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import {
  type Delivered,
  deliveredWithin,
  messagesDelivered,
  whereabouts,
} from '../../core/mailbox/delivered.ts';
import { mail } from '../../core/mailbox/tables.ts';
import { notifications } from './tables.ts';

type Notified = Omit<typeof notifications.$inferSelect, 'id' | 'mailId'>;

const addNotifications = writer(appending(notifications));

export function recordNotified(tx: Db, mailId: number, notified: Notified[]): Promise<void> {
  const rows = notified.map((each) => ({ ...each, mailId }));
  return addNotifications(tx, rows);
}

/** Oldest first. */
export function notificationsOf(
  db: Db,
  icp: string,
): Promise<
  (Omit<Notified, 'line'> & { recipient: string; name: string; sentAt: Date; delivered: boolean })[]
> {
  return db
    .select({
      ...columnsExcept(notifications, 'id', 'mailId', 'line'),
      recipient: mail.recipient,
      ...whereabouts,
    })
    .from(notifications)
    .innerJoin(mail, eq(mail.id, notifications.mailId))
    .where(eq(notifications.icp, icp))
    .orderBy(notifications.id);
}

/** The notifications delivered to a participant in a span of time, in their first order. */
async function linesNotified(db: Db, which: Delivered): Promise<string[]> {
  const rows = await db
    .select({ line: notifications.line })
    .from(notifications)
    .innerJoin(mail, eq(mail.id, notifications.mailId))
    .where(and(deliveredWithin(which), eq(mail.type, NOTIFICATION_FILE.type)))
    .orderBy(notifications.id);
  return rows.map(({ line }) => line);
}

/** The switch messages of some `types` that were delivered, or with no types the rows of the notifications. */
export function deliveredBefore(
  db: Db,
  { types, ...which }: Delivered & { types?: string[] },
): Promise<string[]> {
  return types ? messagesDelivered(db, types, which) : linesNotified(db, which);
}
