import { eq } from 'drizzle-orm';
import type { IcpRecord, Switch } from '../../schemas/nz-switch/switch.ts';
import { withDeadlines } from '../cases/deadlines.ts';
import { columnsExcept, incoming } from '../columns.ts';
import type { Db } from '../connection.ts';
import { loadHistory } from '../nz-registry/events.ts';
import { switches } from './tables.ts';

export async function loadSwitches(db: Db, icp: string): Promise<Switch[]> {
  const rows = await db
    .select(columnsExcept(switches, 'sequence'))
    .from(switches)
    .where(eq(switches.icp, icp))
    .orderBy(switches.sequence);
  return withDeadlines(db, rows, ({ caseId }) => caseId);
}

export async function loadIcpRecord(db: Db, icp: string): Promise<IcpRecord> {
  return { history: await loadHistory(db, icp), switches: await loadSwitches(db, icp) };
}

/** Its case, which holds the deadlines, must be saved first. */
export async function saveSwitch(tx: Db, { deadlines: _, ...row }: Switch): Promise<void> {
  const set = incoming(switches, [
    'expectedSwitchDate',
    'switchDate',
    'meters',
    'progress',
    'withdrawalBy',
    'withdrawalAt',
    'withdrawalRejected',
    'renegotiating',
  ]);
  await tx.insert(switches).values(row).onConflictDoUpdate({ target: switches.caseId, set });
}
