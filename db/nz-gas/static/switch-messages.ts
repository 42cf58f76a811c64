import { and, eq, isNotNull, sql } from 'drizzle-orm';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Db } from '../../core/connection.ts';
import type { MessageRow } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';
import { switches } from '../switch/tables.ts';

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
