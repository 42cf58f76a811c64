import { jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { AuditFacts } from '../../schemas/nz-static/audit.ts';
import { audit } from '../access/tables.ts';
import { id } from '../columns.ts';

/** For those entries of the companies' audit trails that QU-040 covers. */
export const auditFacts = pgTable('audit_facts', {
  auditId: id()
    .primaryKey()
    .references(() => audit.id),
  type: text().$type<AuditFacts['type']>().notNull(),
  category: text().notNull(),
  action: text().notNull(),
  logon: text(),
  details: jsonb().$type<AuditFacts['details']>().notNull(),
});
