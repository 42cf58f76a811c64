import { integer, pgTable, text, unique } from 'drizzle-orm/pg-core';
import type { WebhookState } from '../../../schemas/core/webhooks/api.ts';
import { id, instant } from '../columns.ts';

export const webhooks = pgTable(
  'webhooks',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    company: text().notNull(),
    /** It never changes, since it is what the operator approves. */
    url: text().notNull(),
    /** Kept as it is, because every call is signed with it. */
    secret: text().notNull(),
    state: text().$type<WebhookState>().notNull(),
    createdAt: instant().notNull(),
    /** A place in the company's mailbox, which is the queue. */
    deliveredThrough: id().notNull(),
    failures: integer().notNull().default(0),
    lastFailure: text(),
    /** These two are real time, not market time. */
    nextAttemptAt: instant().notNull().defaultNow(),
    leasedUntil: instant().notNull().defaultNow(),
  },
  (table) => [unique('webhooks_once').on(table.company, table.url)],
);
