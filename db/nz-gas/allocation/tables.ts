import { boolean, customType, index, jsonb, numeric, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { z } from 'zod';
import type { Decision } from '../../../schemas/core/runs/lifecycle.ts';
import type { Group, Stage } from '../../../schemas/nz-gas/allocation/codes.ts';
import { type Mj, toGj, toMj } from '../../../schemas/nz-gas/allocation/energy.ts';
import type { Trading } from '../../../schemas/nz-gas/allocation/reference.ts';
import type { Carried } from '../../../schemas/nz-gas/allocation/results.ts';
import type { SubmissionType } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { foreignId, id, instant } from '../../core/columns.ts';
import { messages } from '../../core/inbox/tables.ts';
import { runs } from '../../core/runs/tables.ts';

/** Gigajoules in the database, and megajoules in the code. */
const energy = customType<{ data: Mj; driverData: string }>({
  dataType: () => 'numeric',
  toDriver: toGj,
  fromDriver: toMj,
});

/** One quantity for each day of the month, null on a day that has none. */
const energyByDay = customType<{ data: (Mj | undefined)[]; driverData: string }>({
  dataType: () => 'numeric[]',
  toDriver: (days) => `{${days.map((mj) => (mj === undefined ? 'NULL' : toGj(mj)))}}`,
  fromDriver: (array) =>
    array
      .slice(1, -1)
      .split(',')
      .map((gj) => (gj === 'NULL' ? undefined : toMj(gj))),
});

export const cycles = pgTable('nz_allocation_cycles', {
  period: text().primaryKey(),
  owedFrom: instant().notNull(),
  reviewedAt: instant().notNull(),
  registerTrading: jsonb().$type<Trading[]>().notNull(),
});

/** The submissions that were accepted. Their figures are in their messages, and none is ever removed. */
export const submissions = pgTable(
  'nz_allocation_submissions',
  {
    messageId: foreignId(() => messages.id).primaryKey(),
    period: text().notNull(),
    type: text().$type<SubmissionType>().notNull(),
    retailer: text(),
    receivedAt: instant().notNull(),
    gasGates: text().array().notNull(),
    hasNonTou: boolean().notNull(),
  },
  (table) => [index('nz_allocation_submissions_of_period').on(table.period, table.messageId)],
);

/** The stages that the operator has asked to approve. A row goes when a run of its stage is published. */
export const stageHolds = pgTable(
  'nz_allocation_holds',
  {
    period: text().notNull(),
    stage: text().$type<Stage>().notNull(),
    hold: jsonb().$type<Decision>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.period, table.stage] })],
);

export const gateResults = pgTable(
  'nz_allocation_gates',
  {
    runId: foreignId(() => runs.id),
    gasGate: text().notNull(),
    period: text().notNull(),
    network: text().notNull(),
    injection: energy().notNull(),
    consumed: energy().notNull(),
    timeOfUse: energy().notNull(),
    aufg: numeric().notNull(),
    mufg: numeric().notNull(),
    g1mMufg: numeric(),
    injected: energyByDay().notNull(),
    shape: numeric().array().notNull(),
    fingerprint: text().notNull(),
    carried: jsonb().$type<z.input<typeof Carried>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.gasGate] })],
);

// The next two tables are written and removed with their gate's row, and have no foreign key to check on each of theirs.

export const groupResults = pgTable(
  'nz_allocation_groups',
  {
    runId: id().notNull(),
    gasGate: text().notNull(),
    retailer: text().notNull(),
    group: text().$type<Group>().notNull(),
    network: text().notNull(),
    allocated: energy().notNull(),
    consumed: energy().notNull(),
    historical: energy().notNull(),
    estimated: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.gasGate, table.retailer, table.group] })],
);

export const shareResults = pgTable(
  'nz_allocation_shares',
  {
    runId: id().notNull(),
    gasGate: text().notNull(),
    retailer: text().notNull(),
    group: text().$type<Group>().notNull(),
    contract: text().notNull(),
    allocated: energyByDay().notNull(),
  },
  (table) => [
    primaryKey({
      name: 'nz_allocation_shares_pk',
      columns: [table.runId, table.gasGate, table.retailer, table.group, table.contract],
    }),
  ],
);

export const incidents = pgTable('nz_allocation_incidents', {
  id: id().primaryKey().generatedAlwaysAsIdentity(),
  at: instant().notNull(),
  period: text().notNull(),
  participant: text().notNull(),
  type: text().notNull(),
  detail: text().notNull(),
  /** The run that found it, if one did. */
  foundBy: id().references(() => runs.id),
  /** The job whose GAR120 listed it. */
  reportedBy: id().references(() => runs.id),
});
