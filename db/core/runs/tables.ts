import { sql } from 'drizzle-orm';
import { boolean, index, integer, json, jsonb, pgTable, text, unique } from 'drizzle-orm/pg-core';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { RunFinding } from '../../../schemas/core/runs/findings.ts';
import type { RunOptions } from '../../../schemas/core/runs/kind.ts';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { foreignId, id, instant } from '../columns.ts';
import { documents } from '../mailbox/tables.ts';

export const runs = pgTable(
  'runs',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    kind: text().notNull(),
    task: text(),
    period: text().notNull(),
    options: jsonb().$type<RunOptions>().notNull().default({}),
    reason: text(),
    requestedBy: text(),
    requestedAt: instant().notNull(),
    status: text().$type<Run['status']>().notNull().default('running'),
    step: text().$type<Run['step']>().notNull().default('queued'),
    done: integer().notNull().default(0),
    total: integer().notNull().default(0),
    frozenAt: instant(),
    reportedAt: instant(),
    marketVersion: integer(),
    inputs: jsonb(),
    /** A small calculation's. */
    result: json(),
    endedAt: instant(),
    faults: jsonb().$type<Fault[]>().notNull().default([]),
    findings: jsonb().$type<RunFinding[]>().notNull().default([]),
    hold: jsonb().$type<Decision>(),
    heldAt: instant(),
    approval: jsonb().$type<Decision>(),
    cancellation: jsonb().$type<Decision>(),
  },
  (table) => [
    index('runs_of_period').on(table.kind, table.period),
    index('runs_running').on(table.id).where(sql`${table.status} = 'running'`),
  ],
);

/** A column of a table that holds part of a run's results. */

/** A report is seen only once its run is published. */
export const runReports = pgTable(
  'run_reports',
  {
    id: id().primaryKey().generatedAlwaysAsIdentity(),
    runId: foreignId(() => runs.id),
    code: text().notNull(),
    name: text().notNull(),
    recipient: text().notNull(),
    public: boolean().notNull().default(false),
    documentId: foreignId(() => documents.id),
  },
  (table) => [
    unique('run_reports_once').on(table.runId, table.name, table.recipient),
    index('run_reports_of_recipient').on(table.recipient, table.id),
  ],
);
