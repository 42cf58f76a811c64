import { sql } from 'drizzle-orm';
import { boolean, date, index, integer, json, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Case } from '../../../schemas/core/cases/case.ts';
import type { DeadlineStatus, Term } from '../../../schemas/core/cases/deadline.ts';
import { foreignText, id, instant } from '../columns.ts';
import { messages } from '../inbox/tables.ts';

export const cases = pgTable(
  'cases',
  {
    id: text().primaryKey(),
    /** The order in which cases were opened. */
    sequence: id().notNull().unique().generatedAlwaysAsIdentity(),
    market: text().notNull(),
    kind: text().notNull(),
    subject: text().notNull(),
    stage: text().notNull(),
    open: boolean().notNull(),
    openedAt: instant().notNull(),
    // Unlike jsonb, json keeps the order of keys, in which they are shown.
    parties: json().$type<Case['parties']>().notNull(),
    members: text().array().notNull().default([]),
    /** The parties and members, for the index that keeps participants to their own cases. */
    viewers: text().array().notNull(),
    waitingOn: text().array().notNull(),
    stall: text(),
    facts: json().$type<Case['facts']>().notNull(),
    /** Set while the case's workflow is missing or keeps failing. */
    workflowFault: text(),
  },
  (table) => [
    index('cases_of_subject').on(table.subject),
    index('cases_of_kind').on(table.kind, table.sequence),
    index('cases_of_market').on(table.market, table.sequence),
    index('cases_of_viewer').using('gin', table.viewers),
    index('cases_open').on(table.sequence).where(sql`${table.open}`),
  ],
);

export const deadlines = pgTable(
  'deadlines',
  {
    caseId: foreignText(() => cases.id),
    number: integer().notNull(),
    type: text().notNull(),
    owedBy: text().notNull(),
    term: jsonb().$type<Term>(),
    dueDate: date().notNull(),
    dueAt: instant().notNull(),
    status: text().$type<DeadlineStatus>().notNull(),
    suspended: boolean().notNull(),
    settledAt: instant(),
    daysLate: integer(),
    threshold: integer(),
    unmet: boolean(),
    liftedAt: instant(),
    /** The due date of which its party has been warned. */
    warnedFor: date(),
  },
  (table) => [
    primaryKey({ columns: [table.caseId, table.number] }),
    index('deadlines_running').on(table.dueAt).where(sql`${table.status} = 'running'`),
    index('deadlines_breached').on(table.dueDate).where(sql`${table.status} = 'breached'`),
    index('deadlines_breached_of_case').on(table.caseId).where(sql`${table.status} = 'breached'`),
    index('deadlines_judged')
      .on(table.settledAt)
      .where(sql`${table.status} = 'breached' or ${table.liftedAt} is not null`),
    index('deadlines_overdue')
      .on(table.caseId)
      .where(sql`${table.status} = 'breached' and ${table.settledAt} is null`),
  ],
);

export const timeline = pgTable(
  'timeline',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    caseId: foreignText(() => cases.id),
    at: instant().notNull(),
    type: text().notNull(),
    actor: text(),
    concerns: text(),
    summary: text().notNull(),
    messageId: id().references(() => messages.id),
  },
  (table) => [index('timeline_of_case').on(table.caseId)],
);
