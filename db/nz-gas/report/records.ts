import { sql } from 'drizzle-orm';
import type { Records } from '../../../schemas/nz-gas/report/records.ts';
import type { Db } from '../../core/connection.ts';
import { allowLongWork } from '../../core/session.ts';
import { giepStatistics } from '../exchange/statistics.ts';
import { fileVersionOf } from '../notification/preferences.ts';
import { complianceItems } from '../switch/compliance.ts';
import { details } from './details.ts';
import { histories } from './histories.ts';
import { fileLog, userActivity } from './logs.ts';
import { revisions, statusEntries } from './maintenance.ts';
import { activity, exchangeTradingPeriods } from './statistics.ts';
import { completedSwitches, meterMismatches } from './switching.ts';

/** The records as a repeatable-read transaction sees them. */
export async function recordsIn(tx: Db): Promise<Records> {
  await allowLongWork(tx);
  // Every cursor is read to its end, and compiling these queries takes longer than it saves.
  await tx.execute(sql`set local cursor_tuple_fraction = 1; set local jit = off`);
  return {
    fileVersion: (participant) => fileVersionOf(tx, participant),
    histories: (types, selection) => histories(tx, types, selection),
    details: (criteria, participant) => details(tx, criteria, participant),
    statusEntries: (period) => statusEntries(tx, period),
    revisions: (list) => revisions(tx, list),
    deadlines: (period, criteria) => complianceItems(tx, period, criteria),
    completedSwitches: (criteria) => completedSwitches(tx, criteria),
    meterMismatches: (period, participant) => meterMismatches(tx, period, participant),
    fileLog: (participant, period, types) => fileLog(tx, participant, period, types),
    userActivity: (company, period) => userActivity(tx, company, period),
    activity: (period) => activity(tx, period),
    giepTransfers: (from, until) => giepStatistics(tx, from, until),
    exchangeTradingPeriods: (through, periods) => exchangeTradingPeriods(tx, through, periods),
  };
}
