import { and, eq, getTableColumns, isNull, lte, type SQL, sql } from 'drizzle-orm';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { type Placeholders, placeholders, prepared } from '../prepared.ts';
import type { MessageRow } from './messages.ts';
import { files, messages } from './tables.ts';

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
export function awaitsVerdict({
  kinds,
  subjects,
  throughId,
}: Waiting | Placeholders<Waiting>): SQL | undefined {
  return and(
    among(messages.kind, kinds),
    among(messages.subject, subjects),
    isNull(messages.decidedAt),
    throughId === undefined ? undefined : lte(messages.id, throughId),
  );
}

const file = { name: files.name, userReference: files.userReference };

const undecided = prepared((db) => {
  const { id, type, subject, sender, receivedAt, body, envelope } = messages;

  return db
    .select({ id, type, sender, receivedAt, body, subject, envelope, file })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(awaitsVerdict(placeholders('kinds', 'subjects', 'throughId')))
    .orderBy(id);
});

export function undecidedAt(
  tx: Db,
  { throughId = Number.MAX_SAFE_INTEGER, ...at }: Waiting,
): Promise<(Received & Pick<MessageRow, 'subject'>)[]> {
  return undecided(tx, { ...at, throughId });
}

export type PendingMessage = MessageRow & Pick<Received, 'file'>;

/** Like `undecidedMessages`, but each is whole, since it may be passed on. */
export function pendingMessages(
  tx: Db,
  { kind, subject }: Subject,
  throughId?: number,
  limit?: number,
): Promise<PendingMessage[]> {
  const all = tx
    .select({ ...getTableColumns(messages), file })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(awaitsVerdict({ kinds: [kind], subjects: [subject], throughId }))
    .orderBy(messages.id);
  return limit ? all.limit(limit) : all;
}

export type MessageRef = Subject & Pick<MessageRow, 'id' | 'type'>;

/** The oldest undecided messages that meet a condition, without their bodies, which may be large. */
function oldestRefs(db: Db, which: SQL | undefined, limit: number): Promise<MessageRef[]> {
  const { id, kind, type, subject, decidedAt } = messages;
  return db
    .select({ id, kind, type, subject: sql<string>`${subject}` })
    .from(messages)
    .where(and(which, isNull(decidedAt)))
    .orderBy(id)
    .limit(limit);
}

export function oldestUndecided(db: Db, at: Waiting, limit: number): Promise<MessageRef[]> {
  return oldestRefs(db, awaitsVerdict(at), limit);
}

/** One message, if it is undecided. */
export function undecidedById(db: Db, id: number): Promise<MessageRef[]> {
  return oldestRefs(db, eq(messages.id, id), 1);
}

/** The first of a message's parts that have no verdict yet. */
export function nextParts(db: Db, id: number, limit: number): Promise<MessageRef[]> {
  return oldestRefs(db, eq(messages.partOf, id), limit);
}
