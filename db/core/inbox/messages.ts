import { and, eq, getTableColumns, isNull, sql } from 'drizzle-orm';
import type { Verdict } from '../../../schemas/core/messages.ts';
import { appending, skipping, writer } from '../bulk.ts';
import { among } from '../columns.ts';
import { type Db, inBatches, only } from '../connection.ts';
import { placeholders, prepared } from '../prepared.ts';
import { findRow } from '../select.ts';
import { leaseFromNow } from './relay.ts';
import { messages } from './tables.ts';

export type MessageRow = typeof messages.$inferSelect;
export type NewMessage = typeof messages.$inferInsert;

const KEEPING = skipping(messages, { nextAttemptAt: leaseFromNow });
const keep = prepared((db) => {
  const kept = db.$with('kept', getTableColumns(messages)).as(sql`${KEEPING.statement('rows')} returning *`);
  return db.with(kept).select().from(kept);
});

/** Stores a message that its receiver will hand over itself. A repeated key gives the first message. */
export async function insertMessage(
  db: Db,
  message: NewMessage,
): Promise<{ row: MessageRow; isNew: boolean }> {
  const [row] = await keep(db, { rows: KEEPING.encode([message]) });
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

export type KeyedMessage = Pick<MessageRow, 'id' | 'type' | 'raw' | 'body' | 'envelope'>;

export async function messagesByKey(
  db: Db,
  sender: string,
  keys: string[],
): Promise<Map<string | null, KeyedMessage>> {
  if (keys.length === 0) return new Map();
  const { id, type, raw, body, envelope, idempotencyKey: key } = messages;
  const rows = await db
    .select({ id, type, raw, body, envelope, key })
    .from(messages)
    .where(and(eq(messages.sender, sender), among(key, keys)));
  return new Map(rows.map((row) => [row.key, row]));
}

export function findMessage(db: Db, id: number): Promise<MessageRow | undefined> {
  return findRow(db, messages, eq(messages.id, id));
}

const giveVerdicts = prepared((db) => {
  const { ids, verdicts, decidedAt } = placeholders('ids', 'verdicts', 'decidedAt');
  const columns = sql`id bigint, faults jsonb, warnings jsonb, "caseId" text, "eventDate" date`;
  return (
    db
      .update(messages)
      .set({
        decidedAt: sql`${decidedAt}`,
        faults: sql`verdict.faults`,
        warnings: sql`${messages.warnings} || coalesce(verdict.warnings, '[]')`,
        caseId: sql`verdict."caseId"`,
        eventDate: sql`verdict."eventDate"`,
      })
      .from(sql`json_to_recordset(${verdicts}) as verdict(${columns})`)
      // The list tells the planner how few rows there are, which it cannot see in the JSON.
      .where(and(among(messages.id, ids), sql`${messages.id} = verdict.id`))
  );
});

/** A verdict's warnings are added to those that its message got at the door. */
export async function recordVerdicts(
  tx: Db,
  verdicts: (Verdict & { id: number })[],
  decidedAt: Date,
): Promise<void> {
  if (verdicts.length === 0) return;
  await giveVerdicts(tx, {
    ids: verdicts.map(({ id }) => id),
    verdicts: JSON.stringify(verdicts),
    decidedAt,
  });
}

/** Unless the verdict says otherwise, the message belongs to no case and takes effect on receipt. */
export function recordVerdict(
  tx: Db,
  id: number,
  verdict: Partial<Verdict> & Pick<Verdict, 'faults'>,
  decidedAt: Date,
): Promise<void> {
  return recordVerdicts(tx, [{ caseId: null, eventDate: null, ...verdict, id }], decidedAt);
}

const confirm = prepared((db) => {
  const { id, at } = placeholders('id', 'at');
  return db
    .update(messages)
    .set({ handedOverAt: sql`${at}` })
    .where(and(eq(messages.id, id), isNull(messages.handedOverAt)))
    .returning();
});

/** Notes Temporal's confirmation. Gives the message only to the first who notes it. */
export async function markHandedOver(db: Db, id: number, at: Date): Promise<MessageRow | undefined> {
  return (await confirm(db, { id, at }))[0];
}

export function decidedParts(db: Db, id: number): Promise<Pick<MessageRow, 'raw' | 'faults' | 'warnings'>[]> {
  const { raw, faults, warnings } = messages;
  return db
    .select({ raw, faults, warnings })
    .from(messages)
    .where(eq(messages.partOf, id))
    .orderBy(messages.id);
}

export const insertParts: (tx: Db, parts: NewMessage[]) => Promise<void> = writer(appending(messages));
