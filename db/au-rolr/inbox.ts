import { and, eq, isNull, lte } from 'drizzle-orm';
import { AU_ROLR } from '../../schemas/au-rolr/event.ts';
import type { Db } from '../connection.ts';
import { messages } from '../inbox/tables.ts';

/** The first of a subject's messages that has no verdict, without its body, which may be large. */
export async function nextUndecided(
  db: Db,
  subject: string,
  throughId: number,
): Promise<{ id: number; type: string } | undefined> {
  const [next] = await db
    .select({ id: messages.id, type: messages.type })
    .from(messages)
    .where(
      and(
        eq(messages.kind, AU_ROLR),
        eq(messages.subject, subject),
        isNull(messages.decidedAt),
        lte(messages.id, throughId),
      ),
    )
    .orderBy(messages.id)
    .limit(1);
  return next;
}
