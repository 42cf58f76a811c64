import { sql } from 'drizzle-orm';
import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { id, instant } from '../columns.ts';

/** E-mail of any market, queued in the transaction that it tells of. Its times are real, not market time. */
export const emails = pgTable(
  'giep_emails',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    participant: text().notNull(),
    to: text().notNull(),
    subject: text().notNull(),
    text: text().notNull(),
    status: text().$type<'waiting' | 'sent' | 'abandoned'>().notNull().default('waiting'),
    queuedAt: instant().notNull().defaultNow(),
    attempts: integer().notNull().default(0),
    nextAttemptAt: instant().notNull().defaultNow(),
    failure: text(),
  },
  (table) => [
    index('giep_emails_waiting').on(table.id).where(sql`${table.status} = 'waiting'`),
    index('giep_emails_of').on(table.participant, table.id),
  ],
);
