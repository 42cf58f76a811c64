import { boolean, date, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type {
  Declined,
  FileVersion,
  Overnight,
  SwitchDelivery,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import { foreignId, id } from '../../core/columns.ts';
import { mail } from '../../core/mailbox/tables.ts';

/** A participant with no row has the defaults. */
export const preferences = pgTable('nz_preferences', {
  participant: text().primaryKey(),
  switchDelivery: jsonb().$type<SwitchDelivery>().notNull(),
  overnight: jsonb().$type<Overnight>().notNull(),
  declined: jsonb().$type<Declined>().notNull(),
  fileVersion: text().$type<FileVersion>().notNull(),
});

/** Written with a change to an ICP, and deleted with the sending of its notifications. */
export const changes = pgTable('nz_changes_to_notify', {
  id: id().primaryKey().generatedAlwaysAsIdentity(),
  icp: text().notNull(),
  activeBefore: integer().array().notNull(),
  activeAfter: integer().array().notNull(),
  switching: boolean().notNull(),
  withdrawing: text().array().notNull(),
});

/** Who was told of what, and in which file. */
export const notifications = pgTable(
  'nz_notifications',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    mailId: foreignId(() => mail.id),
    icp: text().notNull(),
    eventNumber: integer().notNull(),
    eventType: text().notNull(),
    eventDate: date().notNull(),
    notificationType: text().$type<'A' | 'R'>().notNull(),
    /** In the new file version, whichever was sent. */
    line: text().notNull(),
  },
  (table) => [
    index('nz_notifications_of_icp').on(table.icp),
    index('nz_notifications_in_mail').on(table.mailId),
  ],
);
