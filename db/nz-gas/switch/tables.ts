import { sql } from 'drizzle-orm';
import { boolean, date, index, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { cases } from '../../core/cases/tables.ts';
import { foreignText, id, instant } from '../../core/columns.ts';

export const switches = pgTable(
  'nz_switches',
  {
    caseId: foreignText(() => cases.id).primaryKey(),
    /** The order in which switches were opened. */
    sequence: id().notNull().generatedAlwaysAsIdentity(),
    icp: text().notNull(),
    switchType: text().$type<Switch['switchType']>().notNull(),
    oldRetailer: text().notNull(),
    newRetailer: text().notNull(),
    allocationGroup: text().$type<Switch['allocationGroup']>().notNull(),
    profileCode: text().notNull(),
    noticeOn: date().notNull(),
    requestedSwitchDate: date(),
    expectedSwitchDate: date(),
    switchDate: date(),
    meters: jsonb().$type<Switch['meters']>().notNull(),
    progress: text().$type<Switch['progress']>().notNull(),
    withdrawalBy: text(),
    withdrawalAt: instant(),
    withdrawalRejected: boolean().notNull(),
    renegotiating: boolean().notNull(),
  },
  (table) => [
    index('nz_switches_of_icp').on(table.icp, table.sequence),
    // The overview counts recent weeks from these two alone.
    index('nz_switches_requested').on(table.noticeOn, table.oldRetailer, table.newRetailer),
    index('nz_switches_completed')
      .on(table.switchDate, table.oldRetailer, table.newRetailer)
      .where(sql`${table.progress} = 'completed'`),
    // RS-010 rule 3
    uniqueIndex('nz_switches_one_in_progress')
      .on(table.icp)
      .where(sql`${table.progress} in ('requested', 'accepted')`),
  ],
);
