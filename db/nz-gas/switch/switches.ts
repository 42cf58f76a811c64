import { and, eq, isNotNull, sql } from 'drizzle-orm';
import type { Mail } from '../../../schemas/core/files.ts';
import { type IcpRecord, NZ_SWITCH, type Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { appending, jointWriter, upserting } from '../../core/bulk.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { CASE_WRITING, type CaseChange, rowsOf } from '../../core/cases/save.ts';
import { among, columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import type { MessageRow } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';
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

/** Without their contents, which may name a customer and are for the parties alone. */
export function acceptedSwitchMessages(
  db: Db,
  icp: string,
): Promise<Pick<MessageRow, 'id' | 'type' | 'sender' | 'receivedAt' | 'eventDate' | 'caseId'>[]> {
  const { id, type, sender, receivedAt, caseId } = messages;
  // RS-030 step 16: a GTN gives its switch date to every message of the switch.
  const eventDate = sql<string | null>`coalesce(${messages.eventDate}, ${switches.switchDate})::text`;
  const accepted = and(isNotNull(messages.decidedAt), sql`${messages.faults} = '[]'`);
  return db
    .select({ id, type, sender, receivedAt, eventDate, caseId })
    .from(messages)
    .leftJoin(switches, eq(switches.caseId, caseId))
    .where(and(eq(messages.kind, NZ_SWITCH), eq(messages.subject, icp), accepted))
    .orderBy(id);
}
