import { and, eq, inArray, isNull, lte, type SQL, sql } from 'drizzle-orm';
import type { Subject } from '../../schemas/cases/standing.ts';
import type { Received, Verdict } from '../../schemas/messages.ts';
import { type Db, inBatches, only } from '../connection.ts';
import { leaseFromNow } from './relay.ts';
import { files, messages } from './tables.ts';

export type MessageRow = typeof messages.$inferSelect;
export type NewMessage = typeof messages.$inferInsert;

/** Stores a message that its receiver will hand over itself. A repeated key gives the first message. */
export async function insertMessage(
  db: Db,
  message: NewMessage,
): Promise<{ row: MessageRow; isNew: boolean }> {
  const [row] = await db
    .insert(messages)
    .values({ ...message, nextAttemptAt: leaseFromNow })
    .onConflictDoNothing()
    .returning();
  if (row) return { row, isNew: true };
  const sameKey = and(
    eq(messages.sender, message.sender),
    eq(messages.idempotencyKey, message.idempotencyKey ?? ''),
  );
  return { row: only(await db.select().from(messages).where(sameKey)), isNew: false };
}

/** Stores messages for the relay to hand over. */
export async function insertMessages(tx: Db, rows: NewMessage[]): Promise<number[]> {
  const ids: number[] = [];
  for (const batch of inBatches(rows)) {
    const inserted = await tx.insert(messages).values(batch).returning({ id: messages.id });
    ids.push(...inserted.map(({ id }) => id));
  }
  return ids;
}

export async function messagesByKey(
  db: Db,
  sender: string,
  keys: string[],
): Promise<Map<string | null, Pick<MessageRow, 'id' | 'decidedAt' | 'faults'>>> {
  if (keys.length === 0) return new Map();
  const { id, decidedAt, faults, idempotencyKey: key } = messages;
  const rows = await db
    .select({ id, decidedAt, faults, key })
    .from(messages)
    .where(and(eq(messages.sender, sender), sql`${key} = any(${sql.param(keys)})`));
  return new Map(rows.map((row) => [row.key, row]));
}

export async function findMessage(db: Db, id: number): Promise<MessageRow | undefined> {
  const [row] = await db.select().from(messages).where(eq(messages.id, id));
  return row;
}

/** A subject's messages that have no verdict yet, in order of receipt. */
export function undecidedMessages(
  tx: Db,
  { kind, subject }: Subject,
  throughId?: number,
): Promise<Received[]> {
  return undecidedAt(tx, { kinds: [kind], subjects: [subject], throughId });
}

interface Waiting {
  kinds: string[];
  subjects: string[];
  /** Leaves out the messages that came after this one. */
  throughId?: number | undefined;
}

/** Whether a message is at one of some subjects, and has no verdict yet. */
export function awaitsVerdict({ kinds, subjects, throughId }: Waiting): SQL | undefined {
  return and(
    inArray(messages.kind, kinds),
    inArray(messages.subject, subjects),
    isNull(messages.decidedAt),
    throughId === undefined ? undefined : lte(messages.id, throughId),
  );
}

export function undecidedAt(tx: Db, waiting: Waiting): Promise<(Received & Pick<MessageRow, 'subject'>)[]> {
  const { id, type, subject, sender, receivedAt, body, envelope } = messages;
  return tx
    .select({
      id,
      type,
      sender,
      receivedAt,
      body,
      subject,
      envelope,
      file: { name: files.name, userReference: files.userReference },
    })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(awaitsVerdict(waiting))
    .orderBy(id);
}

export async function recordVerdict(tx: Db, id: number, verdict: Verdict, decidedAt: Date): Promise<void> {
  await tx
    .update(messages)
    .set({ ...verdict, decidedAt })
    .where(eq(messages.id, id));
}

export async function recordVerdicts(
  tx: Db,
  verdicts: (Verdict & { id: number })[],
  decidedAt: Date,
): Promise<void> {
  if (verdicts.length === 0) return;
  const columns = sql`id bigint, faults jsonb, warnings jsonb, "caseId" text, "eventDate" date`;
  await tx
    .update(messages)
    .set({
      decidedAt,
      faults: sql`verdict.faults`,
      warnings: sql`${messages.warnings} || coalesce(verdict.warnings, '[]')`,
      caseId: sql`verdict."caseId"`,
      eventDate: sql`verdict."eventDate"`,
    })
    .from(sql`json_to_recordset(${JSON.stringify(verdicts)}) as verdict(${columns})`)
    .where(sql`${messages.id} = verdict.id`);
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
