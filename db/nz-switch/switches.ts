import { sql } from 'drizzle-orm';
import type { IcpRecord, Switch } from '../../schemas/nz-switch/switch.ts';
import { upserting, writer } from '../bulk.ts';
import { withDeadlines } from '../cases/deadlines.ts';
import { among, columnsExcept } from '../columns.ts';
import type { Db } from '../connection.ts';
import { loadHistory } from '../nz-registry/events.ts';
import { prepared } from '../prepared.ts';
import { switches } from './tables.ts';

const switchesAt = prepared((db) =>
  db
    .select(columnsExcept(switches, 'sequence'))
    .from(switches)
    .where(among(switches.icp, sql.placeholder('icps')))
    .orderBy(switches.sequence),
);

/** The switches of some ICPs, oldest first. */
export async function loadSwitches(db: Db, icps: string[]): Promise<Switch[]> {
  return withDeadlines(db, await switchesAt(db, { icps }), ({ caseId }) => caseId);
}

export async function loadIcpRecord(db: Db, icp: string): Promise<IcpRecord> {
  return { history: await loadHistory(db, icp), switches: await loadSwitches(db, [icp]) };
}

/** Their cases, which hold the deadlines, must be saved first. */
export const saveSwitches: (tx: Db, rows: Switch[]) => Promise<void> = writer(
  upserting(switches, [
    'expectedSwitchDate',
    'switchDate',
    'meters',
    'progress',
    'withdrawalBy',
    'withdrawalAt',
    'withdrawalRejected',
    'renegotiating',
  ]),
);
