import { date, index, integer, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Customer, ListType } from '../../../schemas/au-gas/rolr/customers.ts';
import type { RolrEvent, Settlement } from '../../../schemas/au-gas/rolr/event.ts';
import { cases } from '../../core/cases/tables.ts';
import { foreignText, id, instant } from '../../core/columns.ts';

export const events = pgTable('au_rolr_events', {
  caseId: foreignText(() => cases.id).primaryKey(),
  region: text().$type<RolrEvent['region']>().notNull(),
  failed: text().notNull(),
  transferDay: date().notNull(),
  designated: text(),
  stage: text().$type<RolrEvent['stage']>().notNull(),
  after: text().notNull(),
  members: text().array().notNull(),
  held: integer().notNull(),
  moved: integer().notNull(),
  left: integer(),
  cancelled: integer().notNull(),
  accelerated: integer().notNull(),
});

/** The MIRNs that an event moved. A row for each would double the cost of the move. */
export const consignments = pgTable(
  'au_rolr_consignments',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    eventId: foreignText(() => events.caseId),
    network: text().notNull(),
    lastResort: text().notNull(),
    mirns: text().array().notNull(),
  },
  (table) => [index('au_rolr_consignments_of_event').on(table.eventId)],
);

/** The transfers that an event cancelled or accelerated. */
export const settlements = pgTable(
  'au_rolr_settlements',
  {
    eventId: foreignText(() => events.caseId),
    caseId: text().notNull(),
    settlement: jsonb().$type<Settlement>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.eventId, table.caseId] })],
);

/** The rows of each retailer's latest T900 and T1010 in each market. */
export const customers = pgTable(
  'au_rolr_customers',
  {
    subject: text().notNull(),
    list: text().$type<ListType>().notNull(),
    mirn: text().notNull(),
    receivedAt: instant().notNull(),
    customer: jsonb().$type<Customer>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.subject, table.list, table.mirn] })],
);
