import { and, eq, isNull, lte } from 'drizzle-orm';
import type { Subject } from '../../schemas/cases/standing.ts';
import type { Received, Verdict } from '../../schemas/messages.ts';
import { type Db, inBatches, only } from '../connection.ts';
import { leaseFromNow } from './relay.ts';
import { files, messages } from './tables.ts';

export type MessageRow = typeof messages.$inferSelect;
export type NewMessage = typeof messages.$inferInsert;

/** Stores a message that its receiver will hand over itself. A repeated key gives the first message. */
export async function insertMessage(db: Db, message: NewMessage): Promise<MessageRow> {
  const [row] = await db
    .insert(messages)
    .values({ ...message, nextAttemptAt: leaseFromNow })
    .onConflictDoNothing()
    .returning();
  if (row) return row;
  const sameKey = and(
    eq(messages.sender, message.sender),
    eq(messages.idempotencyKey, message.idempotencyKey ?? ''),
  );
  return only(await db.select().from(messages).where(sameKey));
}

/** Stores messages for the relay to hand over. */
export async function insertMessages(tx: Db, rows: NewMessage[]): Promise<void> {
  for (const batch of inBatches(rows)) await tx.insert(messages).values(batch);
}

export async function findMessage(db: Db, id: number): Promise<MessageRow | undefined> {
  const [row] = await db.select().from(messages).where(eq(messages.id, id));
  return row;
}

/** A subject's messages that have no verdict yet, in order of receipt. */
export async function undecidedMessages(
  tx: Db,
  { kind, subject }: Subject,
  throughId?: number,
): Promise<Received[]> {
  const { id, type, sender, receivedAt, body } = messages;
  return tx
    .select({
      id,
      type,
      sender,
      receivedAt,
      body,
      file: { name: files.name, userReference: files.userReference },
    })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(
      and(
        eq(messages.kind, kind),
        eq(messages.subject, subject),
        isNull(messages.decidedAt),
        throughId === undefined ? undefined : lte(id, throughId),
      ),
    )
    .orderBy(id);
}

export async function recordVerdict(tx: Db, id: number, verdict: Verdict, decidedAt: Date): Promise<void> {
  await tx
    .update(messages)
    .set({ ...verdict, decidedAt })
    .where(eq(messages.id, id));
}

/** Notes Temporal's confirmation. Gives the message only to the first who notes it. */
export async function markHandedOver(db: Db, id: number, at: Date): Promise<MessageRow | undefined> {
  const [row] = await db
    .update(messages)
    .set({ handedOverAt: at })
    .where(and(eq(messages.id, id), isNull(messages.handedOverAt)))
    .returning();
  return row;
}
