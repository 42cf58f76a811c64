import { sql } from 'drizzle-orm';
import type { Mail } from '../../../schemas/core/files.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { appending, jointWriter, upserting } from '../../core/bulk.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { CASE_WRITING, type CaseChange, rowsOf } from '../../core/cases/save.ts';
import { among, columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { mail } from '../../core/mailbox/tables.ts';
import { prepared } from '../../core/prepared.ts';
import { loadHistory } from '../registry/events.ts';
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

const saveTogether = jointWriter({
  ...CASE_WRITING,
  switches: upserting(switches, [
    'expectedSwitchDate',
    'switchDate',
    'meters',
    'progress',
    'withdrawalBy',
    'withdrawalAt',
    'withdrawalRejected',
    'renegotiating',
  ]),
  mail: appending(mail),
});

/** Saves a switch, its case and the mail that tells of the change. */
export function saveSwitch(tx: Db, changed: Switch, itsCase: CaseChange, told: Mail[]): Promise<void> {
  return saveTogether(tx, { ...rowsOf(itsCase), switches: [changed], mail: told });
}
