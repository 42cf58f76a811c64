import { sql } from 'drizzle-orm';
import { date, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core';
import type { AuditStamp, EventType, IcpEvent } from '../../schemas/nz-registry/events.ts';

const SEARCHED = [
  'unit',
  'number',
  'street',
  'suburb',
  'town',
  'postCode',
  'propertyName',
  'meterIdentifier',
];

export const isSearchable = sql`state = 'active' and type in ('address', 'metering')`;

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
    searchText: text().generatedAlwaysAs(
      sql.raw(SEARCHED.map((key) => `coalesce(("values"->>'${key}') || ' ', '')`).join(' || ')),
    ),
  },
  (table) => [
    primaryKey({ columns: [table.icp, table.number] }),
    index('nz_icp_events_search').using('gin', table.searchText.op('gin_trgm_ops')).where(isSearchable),
    // Section 3.7 rule 8
    uniqueIndex('nz_icp_events_one_active')
      .on(table.icp, table.type, table.eventDate)
      .where(sql`${table.state} = 'active'`),
  ],
);
