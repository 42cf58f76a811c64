import { sql } from 'drizzle-orm';
import { bigint, boolean, check, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { PendingDemo } from '../../../schemas/core/store.ts';
import { id, instant } from '../columns.ts';

/** Every version of the reference data, whole. A change adds a version. */
export const marketVersions = pgTable('market_versions', {
  version: integer().primaryKey().generatedAlwaysAsIdentity(),
  document: jsonb().notNull(),
  changedBy: text().notNull(),
  changedAt: instant().notNull(),
  note: text().notNull(),
  /** Of the `market.json` that brought the change, if one did. */
  fileSha256: text(),
});

export const store = pgTable(
  'store',
  {
    onlyRow: boolean().primaryKey().default(true),
    id: text().notNull(),
    sandbox: boolean().notNull(),
    clockOffsetMs: bigint({ mode: 'number' }).notNull(),
    /** Their ids. A store from before there was a choice has these four. */
    markets: text().array().notNull().default(['nz-gas', 'wa', 'sa', 'vic']),
    marketVersion: integer().references(() => marketVersions.version),
    pendingDemo: jsonb().$type<PendingDemo>(),
    /** When something that verdicts depend on was last changed other than by a message. */
    amendedAt: instant(),
  },
  (table) => [
    check('store_has_one_row', sql`${table.onlyRow}`),
    check('live_store_keeps_real_time', sql`${table.sandbox} or ${table.clockOffsetMs} = 0`),
  ],
);

export const tokens = pgTable('tokens', {
  id: id().primaryKey().generatedAlwaysAsIdentity(),
  holder: text().notNull(),
  label: text(),
  sha256: text().notNull().unique(),
  createdAt: instant().notNull(),
  revokedAt: instant(),
});
