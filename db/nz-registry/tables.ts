import { sql } from 'drizzle-orm';
import { date, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core';
import type { AuditStamp, EventType, IcpEvent } from '../../schemas/nz-registry/events.ts';

export const icpEvents = pgTable(
  'nz_icp_events',
  {
    icp: text().notNull(),
    number: integer().notNull(),
    type: text().$type<EventType>().notNull(),
    eventDate: date().notNull(),
    owner: text().notNull(),
    values: jsonb().$type<IcpEvent['values']>().notNull(),
    userReference: text(),
    state: text().$type<IcpEvent['state']>().notNull(),
    created: jsonb().$type<AuditStamp>().notNull(),
    ended: jsonb().$type<AuditStamp>(),
    replacedBy: integer(),
  },
  (table) => [
    primaryKey({ columns: [table.icp, table.number] }),
    // Section 3.7 rule 8
    uniqueIndex('nz_icp_events_one_active')
      .on(table.icp, table.type, table.eventDate)
      .where(sql`${table.state} = 'active'`),
  ],
);
