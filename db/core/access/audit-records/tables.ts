import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { AuditFacts } from '../../../../schemas/core/access/audit.ts';
import { id, instant } from '../../columns.ts';

/** QU-040. Unlike a company's own trail, it is open to all that company's users and to the industry body. */
export const auditRecords = pgTable(
  'nz_audit_records',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    at: instant().notNull(),
    company: text().notNull(),
    by: text().notNull(),
    logon: text(),
    summary: text().notNull(),
    type: text().$type<AuditFacts['type']>().notNull(),
    category: text().notNull(),
    action: text().notNull(),
    details: jsonb().$type<AuditFacts['details']>().notNull(),
  },
  (table) => [index('nz_audit_records_of_company').on(table.company, table.at)],
);
