import { boolean, index, integer, jsonb, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { Right } from '../../../schemas/core/access/api.ts';
import type { AuditEntry } from '../../../schemas/core/access/audit.ts';
import { foreignId, id, instant } from '../columns.ts';

export const users = pgTable(
  'users',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    company: text().notNull(),
    logon: text().notNull(),
    name: text().notNull(),
    rights: text().array().$type<Right[]>().notNull(),
    /** The current one first, then those before it. A sandbox's demo user has none. */
    passwordHashes: text().array().notNull(),
    mustChangePassword: boolean().notNull(),
    disabled: boolean().notNull().default(false),
  },
  (table) => [unique('users_once').on(table.company, table.logon)],
);

/** Another company's logon that may act for a principal (SU-040). */
export const agencies = pgTable(
  'agencies',
  {
    principal: text().notNull(),
    userId: foreignId(() => users.id),
    rights: text().array().$type<Right[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.principal, table.userId] })],
);

// The times in the next two tables are real, not market time.

export const browserSessions = pgTable('browser_sessions', {
  sha256: text().primaryKey(),
  userId: foreignId(() => users.id),
  actingFor: text().notNull(),
  startedAt: instant().notNull().defaultNow(),
  seenAt: instant().notNull().defaultNow(),
});

/** Kept for logons that do not exist too, so that throttling does not tell which do. */
export const attempts = pgTable(
  'password_attempts',
  {
    company: text().notNull(),
    logon: text().notNull(),
    count: integer().notNull(),
    notBefore: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.company, table.logon] })],
);

export const audit = pgTable(
  'audit',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    at: instant().notNull(),
    company: text().notNull(),
    by: text().notNull(),
    action: text().notNull(),
  },
  (table) => [index('audit_of_company').on(table.company, table.id)],
);

/** Classed records, for a market to offer a search of. Only a company's supervisors read its plain trail, `audit`. */
export const auditRecords = pgTable(
  'nz_audit_records',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    at: instant().notNull(),
    company: text().notNull(),
    by: text().notNull(),
    logon: text(),
    summary: text().notNull(),
    type: text().notNull(),
    category: text().notNull(),
    action: text().notNull(),
    details: jsonb().$type<AuditEntry['details']>().notNull(),
  },
  (table) => [index('nz_audit_records_of_company').on(table.company, table.at)],
);
