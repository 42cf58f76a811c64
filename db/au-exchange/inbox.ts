import { and, eq, isNull, lte } from 'drizzle-orm';
import { AU_EXCHANGE } from '../../schemas/au-exchange/kind.ts';
import type { Db } from '../connection.ts';
import type { MessageRow } from '../inbox/messages.ts';
import { messages } from '../inbox/tables.ts';

/** A sender's oldest exchange that has no verdict. One at a time, since each may be large. */
export async function nextExchange(
  tx: Db,
  sender: string,
  throughId: number,
): Promise<MessageRow | undefined> {
  const { id, kind, subject, decidedAt } = messages;
  const [row] = await tx
    .select()
    .from(messages)
    .where(and(eq(kind, AU_EXCHANGE), eq(subject, sender), isNull(decidedAt), lte(id, throughId)))
    .orderBy(id)
    .limit(1);
  return row;
}
