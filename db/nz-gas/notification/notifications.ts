import { and, eq, sql } from 'drizzle-orm';
import { NOTIFICATION_FILE } from '../../../schemas/nz-gas/notification/files.ts';
import { columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { type Delivered, deliveredWithin, whereabouts } from '../../core/mailbox/delivered.ts';
import { mail } from '../../core/mailbox/tables.ts';
import { notifications } from './tables.ts';

type Notified = Omit<typeof notifications.$inferSelect, 'id' | 'mailId'>;

export async function recordNotified(tx: Db, mailId: number, notified: Notified[]): Promise<void> {
  const rows = notified.map(({ icp, eventNumber, eventType, eventDate, notificationType, line }, place) => ({
    place,
    icp,
    number: eventNumber,
    type: eventType,
    date: eventDate,
    kind: notificationType,
    line,
  }));
  await tx.execute(sql`
    insert into ${notifications} (mail_id, icp, event_number, event_type, event_date, notification_type, line)
    select ${mailId}, icp, number, type, date, kind, line
    from json_to_recordset(${JSON.stringify(rows)})
      as told(place int, icp text, number int, type text, date date, kind text, line text)
    order by place`);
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
export async function linesNotified(db: Db, which: Delivered): Promise<string[]> {
  const rows = await db
    .select({ line: notifications.line })
    .from(notifications)
    .innerJoin(mail, eq(mail.id, notifications.mailId))
    .where(and(deliveredWithin(which), eq(mail.type, NOTIFICATION_FILE.type)))
    .orderBy(notifications.id);
  return rows.map(({ line }) => line);
}
