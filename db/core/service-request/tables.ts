import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { cases } from '../cases/tables.ts';
import { id } from '../columns.ts';

export const serviceRequests = pgTable(
  'service_requests',
  {
    caseId: text()
      .primaryKey()
      .references(() => cases.id),
    sequence: id().notNull().generatedAlwaysAsIdentity(),
    subject: text().notNull(),
    /** Set where the requester chose the number. Two subjects have two locks, so this key keeps it unique. */
    thread: text().unique(),
    state: jsonb().$type<Omit<ServiceRequest, 'deadlines'>>().notNull(),
  },
  (table) => [index('service_requests_of_subject').on(table.subject, table.sequence)],
);
