import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { cases } from '../cases/tables.ts';
import { foreignText, id } from '../columns.ts';

/** What its rules keep of each case, less its deadlines, for every process that has no table of its own. */
export const caseStates = pgTable(
  'case_states',
  {
    caseId: foreignText(() => cases.id).primaryKey(),
    sequence: id().notNull().generatedAlwaysAsIdentity({ name: 'service_requests_sequence_seq' }),
    subject: text().notNull(),
    /** A name that no other case may have. Two subjects have two locks, so this key keeps it unique. */
    thread: text().unique(),
    state: jsonb().$type<object>().notNull(),
  },
  (table) => [index('case_states_of_subject').on(table.subject, table.sequence)],
);
