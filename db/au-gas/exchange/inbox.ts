import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import type { Db } from '../../core/connection.ts';
import { awaitsVerdict, type MessageRow } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';

/** A sender's oldest exchange that has no verdict. One at a time, since each may be large. */
export async function nextExchange(
  tx: Db,
  sender: string,
  throughId: number,
): Promise<MessageRow | undefined> {
  const [row] = await tx
    .select()
    .from(messages)
    .where(awaitsVerdict({ kinds: [AU_EXCHANGE], subjects: [sender], throughId }))
    .orderBy(messages.id)
    .limit(1);
  return row;
}
