import { inArray } from 'drizzle-orm';
import type { Consumption } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { MeterRead } from '../../../schemas/au-gas/registry/site.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import type { Db } from '../../core/connection.ts';
import { awaitsVerdict, type MessageRow } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';

/** A subject's messages that have no verdict, in order of receipt. Each is whole, since it may be passed on. */
export function undecidedRequestMessages(tx: Db, subject: string, throughId?: number): Promise<MessageRow[]> {
  return tx
    .select()
    .from(messages)
    .where(awaitsVerdict({ kinds: [SERVICE_REQUEST], subjects: [subject], throughId }))
    .orderBy(messages.id);
}

/** The register keeps a few columns of a read. The inbox has the whole row, by its message's id. */
export async function loadReadRows(db: Db, reads: MeterRead[]): Promise<Map<number, Consumption>> {
  if (reads.length === 0) return new Map();
  const ids = reads.map(({ messageId }) => messageId);
  const rows = await db
    .select({ id: messages.id, body: messages.body })
    .from(messages)
    .where(inArray(messages.id, ids));
  return new Map(rows.map(({ id, body }) => [id, body as Consumption]));
}
