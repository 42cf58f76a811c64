import { sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { date, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core';
import type { AuditStamp, EventType, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import {
  ADDRESS_WORDS,
  HOUSE_ORDER,
  has,
  IS_ADDRESS,
  IS_METERING,
  METER,
  NAME_KEYS,
  SHUFFLED,
  valueIn,
} from '../static/search-keys.ts';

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
    // Correcting a spelling probes it hundreds of times, and each probe would read any pending list whole.
    index('nz_icp_events_words').using('gin', ADDRESS_WORDS).with({ fastupdate: 'off' }).where(IS_ADDRESS),
    index('nz_icp_events_sample').on(SHUFFLED).where(IS_ADDRESS),
    index('nz_icp_events_meter').on(METER, table.icp).where(IS_METERING),
    ...(['street', 'propertyName'] as const).map((key) =>
      index(`nz_icp_events_${toSnakeCase(key)}`)
        .on(NAME_KEYS[key], NAME_KEYS.town, NAME_KEYS.suburb, HOUSE_ORDER, table.icp)
        .where(sql`${IS_ADDRESS} and ${has(key)}`),
    ),
    // Whether a code is in use is asked while all work waits on the reference data.
    ...['lossFactorCode', 'networkPriceCategory', 'meteringPriceCategory'].map((key) =>
      index(`nz_icp_events_${toSnakeCase(key)}`)
        .on(table.owner, valueIn(key))
        .where(has(key)),
    ),
    // Section 3.7 rule 8
    uniqueIndex('nz_icp_events_one_active')
      .on(table.icp, table.type, table.eventDate)
      .where(sql`${table.state} = 'active'`),
  ],
);
