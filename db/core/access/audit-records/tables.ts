import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { AuditEntry } from '../../../../schemas/core/access/audit.ts';
import { id, instant } from '../../columns.ts';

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
