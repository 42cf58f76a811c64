import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { id, instant } from '../columns.ts';
import { files } from '../inbox/tables.ts';

/** GI-030 step 6: one row for each file put in an outbox, delivered or rejected. */
export const giepTransfers = pgTable(
  'giep_transfers',
  {
    fileId: id()
      .primaryKey()
      .references(() => files.id),
    /** The owner of the outbox, whoever the name says. */
    sender: text().notNull(),
    /** Null when the name gives no participant. */
    recipient: text(),
    name: text().notNull(),
    /** Its name in the recipient's inbox or, if rejected, in the sender's. */
    deliveredAs: text().notNull(),
    size: integer().notNull(),
    arrivedAt: instant().notNull(),
    /** The first fault's code. Null when it was delivered. */
    errorCode: text(),
  },
  (table) => [
    index('giep_transfers_by_time').on(table.arrivedAt),
    index('giep_transfers_from').on(table.sender, table.fileId),
    index('giep_transfers_to').on(table.recipient, table.fileId),
  ],
);
