import { boolean, date, index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Answer, Sought } from '../../../schemas/au-gas/discovery/enquiry.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { foreignId, id, instant } from '../../core/columns.ts';
import { messages } from '../../core/inbox/tables.ts';

/** Who asked what, and what they were told (WA cl 73). Rows are only ever added. */
export const enquiries = pgTable(
  'au_enquiries',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    messageId: foreignId(() => messages.id),
    region: text().$type<Region>().notNull(),
    sender: text().notNull(),
    receivedAt: instant().notNull(),
    receivedOn: date().notNull(),
    sought: jsonb().$type<Sought>().notNull(),
    customerConsent: boolean().notNull(),
    networks: text().array().notNull(),
    matches: jsonb().$type<Answer['matches']>().notNull(),
    faults: jsonb().$type<Answer['faults']>().notNull(),
  },
  (table) => [
    index('au_enquiries_of_message').on(table.messageId),
    index('au_enquiries_by_day').on(table.region, table.receivedOn),
  ],
);
