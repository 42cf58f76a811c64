import { AU_ROLR } from '../../../schemas/au-gas/rolr/event.ts';
import type { Db } from '../../core/connection.ts';
import { awaitsVerdict } from '../../core/inbox/messages.ts';
import { messages } from '../../core/inbox/tables.ts';

/** The first of a subject's messages that has no verdict, without its body, which may be large. */
export async function nextUndecided(
  db: Db,
  subject: string,
  throughId: number,
): Promise<{ id: number; type: string } | undefined> {
  const [next] = await db
    .select({ id: messages.id, type: messages.type })
    .from(messages)
    .where(awaitsVerdict({ kinds: [AU_ROLR], subjects: [subject], throughId }))
    .orderBy(messages.id)
    .limit(1);
  return next;
}
