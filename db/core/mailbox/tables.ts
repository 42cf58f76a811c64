import { isNotNull, sql } from 'drizzle-orm';
import { boolean, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { bytes, id, instant } from '../columns.ts';
import { messages } from '../inbox/tables.ts';

/** Files too large for a row of text, or not text at all. One may go to several mailboxes. */
export const documents = pgTable('documents', {
  id: id().primaryKey().generatedAlwaysAsIdentity(),
  gzipped: bytes().notNull(),
});

export const mail = pgTable(
  'mail',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    recipient: text().notNull(),
    type: text().notNull(),
    name: text().notNull(),
    timeNamed: boolean().notNull(),
    /** Null when it is a document. */
    content: text(),
    documentId: id().references(() => documents.id),
    sentAt: instant().notNull(),
    messageId: id().references(() => messages.id),
    caseId: text(),
    /**
     * Its place in the mailbox, given once it is committed. Ids are drawn before commit, so a reader
     * who paged by id could step past an item that commits late.
     */
    position: id(),
    /** The item that it was delivered as a part of. It then has that item's name and time, and no place. */
    batchId: id(),
    /** Asked for again, and so never held for a batch. */
    resent: boolean().notNull().default(false),
  },
  (table) => [
    index('mail_of_message').on(table.messageId).where(isNotNull(table.messageId)),
    index('mail_of_case').on(table.caseId).where(isNotNull(table.caseId)),
    index('mail_unposted')
      .on(table.recipient, table.id)
      .where(sql`${table.position} is null and ${table.batchId} is null`),
    index('mail_batched').on(table.recipient, table.sentAt).where(isNotNull(table.batchId)),
    uniqueIndex('mail_posted').on(table.recipient, table.position).where(isNotNull(table.position)),
    index('mail_of_type').on(table.recipient, table.type, table.position).where(isNotNull(table.position)),
  ],
);
