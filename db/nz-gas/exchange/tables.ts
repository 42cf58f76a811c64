import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import type { Eiep1Row, NormalisedVariant } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import type { InboxType } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import { foreignId, id, instant } from '../../core/columns.ts';
import { files } from '../../core/inbox/tables.ts';

/** GI-030 step 6: one row for each file put in an outbox, delivered or rejected. */
export const giepTransfers = pgTable(
  'giep_transfers',
  {
    fileId: foreignId(() => files.id).primaryKey(),
    /** The owner of the outbox, whoever the name says. */
    sender: text().notNull(),
    /** Null when the name gives no participant. */
    recipient: text(),
    name: text().notNull(),
    /** Its name in the recipient's inbox or, if rejected, in the sender's. */
    deliveredAs: text().notNull(),
    size: integer().notNull(),
    arrivedAt: instant().notNull(),
    checked: boolean().notNull().default(false),
    /** The first fault's code. Null when it was delivered. */
    errorCode: text(),
  },
  (table) => [
    index('giep_transfers_by_time').on(table.arrivedAt),
    index('giep_transfers_from').on(table.sender, table.fileId),
    index('giep_transfers_to').on(table.recipient, table.fileId),
  ],
);

export const giepSettings = pgTable('giep_settings', {
  participant: text().primaryKey(),
  settings: jsonb().$type<GiepSettings>().notNull(),
});

/** Each is in its owner's mailbox too. Here it has a sender, and a name that no other item has. */
export const giepInbox = pgTable(
  'giep_inbox',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    owner: text().notNull(),
    name: text().notNull(),
    type: text().$type<InboxType>().notNull(),
    fileId: foreignId(() => files.id),
    /** Null when the item is the file itself. */
    notice: text(),
  },
  (table) => [
    uniqueIndex('giep_inbox_names').on(table.owner, sql`lower(${table.name})`),
    index('giep_inbox_of').on(table.owner, table.id),
  ],
);

/** One report month of EIEP1 between two parties. */
export const reportMonths = pgTable(
  'giep_report_months',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    sender: text().notNull(),
    onBehalfOf: text().notNull(),
    recipient: text().notNull(),
    fileType: text().notNull(),
    utility: text().notNull(),
    month: text().notNull(),
    variant: text().$type<NormalisedVariant>(),
    fileIds: id().array().notNull(),
  },
  (table) => [
    unique('giep_report_months_once').on(
      table.sender,
      table.recipient,
      table.month,
      table.onBehalfOf,
      table.fileType,
      table.utility,
    ),
  ],
);

/** The rows that stand. Those that were replaced are still in their files. */
export const heldRows = pgTable(
  'giep_held_rows',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    reportMonthId: foreignId(() => reportMonths.id),
    fileId: id().notNull(),
    icp: text().notNull(),
    row: jsonb().$type<Eiep1Row>().notNull(),
  },
  (table) => [
    index('giep_held_rows_in_order').on(table.reportMonthId, table.id),
    index('giep_held_rows_of_icp').on(table.reportMonthId, table.icp),
  ],
);
