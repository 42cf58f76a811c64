import { isNull, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import {
  boolean,
  date,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import type { Address } from '../../../schemas/au-gas/registry/details.ts';
import type { Entry, MeterRead, Site, SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import { cases } from '../../core/cases/tables.ts';
import { foreignId, foreignText, id, instant } from '../../core/columns.ts';
import { messages } from '../../core/inbox/tables.ts';

/** Text without its letter case or its spaces, unbreakable ones included. */
export function folded(value: SQLWrapper): SQL {
  return sql`upper(translate(${value}, ' ' || chr(160), ''))`;
}

/** A part of a site's address. A query uses the index only if it spells the part just as the index does. */
export function addressPart(details: SQLWrapper, part: keyof Address): SQL {
  return folded(sql`${details} -> 'address' ->> ${sql.raw(`'${part}'`)}`);
}

export const sites = pgTable(
  'au_sites',
  {
    mirn: text().primaryKey(),
    region: text().$type<Site['region']>().notNull(),
    commissionedOn: date().notNull(),
    inherited: boolean().notNull(),
    details: jsonb().$type<Site['details']>().notNull(),
  },
  ({ details }) => [
    index('au_sites_by_address').on(
      addressPart(details, 'postcode'),
      addressPart(details, 'suburb'),
      addressPart(details, 'streetName'),
      addressPart(details, 'houseNumber'),
    ),
  ],
);

/** Rows are only ever added, so the register can be read as it stood at any instant. */
export const entries = pgTable(
  'au_entries',
  {
    mirn: text().notNull(),
    number: integer().notNull(),
    effectiveOn: date().notNull(),
    recordedAt: instant().notNull(),
    reason: text().$type<Entry['reason']>().notNull(),
    changedBy: text().notNull(),
    changed: jsonb().$type<Entry['changed']>().notNull(),
    status: text().$type<Entry['status']>().notNull(),
    retailer: text().notNull(),
    retailerSince: date().notNull(),
    network: text().notNull(),
    gasZone: text().notNull(),
    meterType: text().$type<Entry['meterType']>().notNull(),
    smallUse: boolean().notNull(),
    annualConsumption: numeric(),
    baseLoad: numeric(),
    heatingRate: numeric(),
  },
  (table) => [
    primaryKey({ columns: [table.mirn, table.number] }),
    index('au_entries_of_retailer').on(table.retailer, table.mirn),
  ],
);

export const reads = pgTable(
  'au_reads',
  {
    messageId: foreignId(() => messages.id).primaryKey(),
    mirn: text().notNull(),
    from: date().notNull(),
    to: date().notNull(),
    type: text().$type<MeterRead['type']>().notNull(),
    energy: numeric().notNull(),
    index: text(),
    receivedAt: instant().notNull(),
    replacedAt: instant(),
  },
  (table) => [uniqueIndex('au_reads_standing').on(table.mirn, table.from).where(isNull(table.replacedAt))],
);

/** Each process's own state of a case at a MIRN. */
export const siteCases = pgTable(
  'au_cases',
  {
    caseId: foreignText(() => cases.id).primaryKey(),
    sequence: id().notNull().generatedAlwaysAsIdentity(),
    mirn: text().notNull(),
    state: jsonb().$type<Omit<SiteCase, 'deadlines'>>().notNull(),
  },
  (table) => [index('au_cases_of_mirn').on(table.mirn, table.sequence)],
);
