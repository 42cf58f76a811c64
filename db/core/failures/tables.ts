import { integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { instant } from '../columns.ts';

/** Work that has thrown for a reason of its own, as opposed to an outage. These times are real, not market time. */
export const failures = pgTable(
  'failures',
  {
    /** Such as `message` or `mailbox`. */
    work: text().notNull(),
    /** Which one: a message's id, a participant's code. */
    item: text().notNull(),
    error: text().notNull(),
    count: integer().notNull().default(1),
    firstAt: instant().notNull().defaultNow(),
    lastAt: instant().notNull().defaultNow(),
    givenUpAt: instant(),
  },
  (table) => [primaryKey({ columns: [table.work, table.item] })],
);
