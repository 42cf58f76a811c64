import { and, eq, exists, inArray, isNotNull, isNull, not, notExists, or, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { FileView } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Answered } from '../../../schemas/core/messages.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { columnsExcept } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { selectPage } from '../paging.ts';
import { distinctValuesOf, valuesOf } from '../select.ts';
import type { MessageRow } from './messages.ts';
import { isOverseenFile, type Oversight } from './oversight.ts';
import { files, messages } from './tables.ts';

const summary = columnsExcept(files, 'bytes');
export type FileRow = Omit<typeof files.$inferSelect, 'bytes'>;

/** Stores a file. If two copies of one sending come at once, the second gets the first's id. */
export async function insertFile(
  tx: Db,
  file: typeof files.$inferInsert,
): Promise<{ id: number; isNew: boolean }> {
  const [row] = await tx.insert(files).values(file).onConflictDoNothing().returning({ id: files.id });
  if (row) return { id: row.id, isNew: true };
  const { sender, name, sha256, sending = 1 } = file;
  const same = and(
    eq(files.sender, sender),
    eq(files.name, name),
    eq(files.sha256, sha256),
    eq(files.sending, sending),
  );
  return { ...only(await tx.select({ id: files.id }).from(files).where(same)), isNew: false };
}

export async function findFile(db: Db, id: number): Promise<FileRow | undefined> {
  const [row] = await db.select(summary).from(files).where(eq(files.id, id));
  return row;
}

export async function fileBytes(db: Db, id: number): Promise<Buffer> {
  return only(await db.select({ bytes: files.bytes }).from(files).where(eq(files.id, id))).bytes;
}

const originals = alias(messages, 'originals');

/** A repeat has no verdict until its original has. */
const awaitsOriginal = sql`${messages.repeatOf} is not null and exists (select from ${messages} as ${originals}
  where ${originals.id} = ${messages.repeatOf} and ${originals.decidedAt} is null)`;

const isRefused = sql`${messages.faults} <> '[]'`;

/** Newest first: a sender's own, and the others that it oversees. */
export function selectFiles(
  db: Db,
  sender: string,
  oversight: Oversight | boolean,
  paging: Paging,
): Promise<Page<FileRow & { faulty: boolean }>> {
  const refusals = db
    .select({ id: messages.id })
    .from(messages)
    .where(and(eq(messages.fileId, files.id), isRefused));
  const faulty = sql<boolean>`${or(sql`${files.faults} <> '[]'`, exists(refusals))}`;
  const where =
    oversight === true
      ? undefined
      : or(eq(files.sender, sender), oversight ? isOverseenFile(oversight) : undefined);
  const select = db.select({ ...summary, faulty }).from(files);
  return selectPage(select, { by: files.id, first: 'newest', where }, paging);
}

export async function fileProgress(
  db: Db,
  id: number,
): Promise<Pick<FileView, 'total' | 'accepted' | 'rejected'>> {
  const records = (which: SQL) =>
    sql<number>`coalesce(sum(${messages.records}) filter (where ${which}), 0)::int`;
  return only(
    await db
      .select({
        total: records(sql`true`),
        accepted: records(
          sql`${isNotNull(messages.handedOverAt)} and ${isNotNull(messages.decidedAt)} and not ${isRefused}
            and (${messages.repeatOf} is null or ${files.doneAt} is not null)`,
        ),
        rejected: records(isRefused),
      })
      .from(messages)
      .innerJoin(files, eq(files.id, messages.fileId))
      .where(eq(messages.fileId, id)),
  );
}

export function findingsInFile(
  db: Db,
  id: number,
): Promise<Pick<MessageRow, 'faults' | 'warnings' | 'lines'>[]> {
  return db
    .select({ faults: messages.faults, warnings: messages.warnings, lines: messages.lines })
    .from(messages)
    .where(and(eq(messages.fileId, id), or(isRefused, sql`${messages.warnings} <> '[]'`)))
    .orderBy(messages.id);
}

/** The files that are not done, though each of their messages has its verdict. */
export function filesToFinish(db: Db): Promise<number[]> {
  const messagesWhere = (waiting: SQL) =>
    db
      .select({ id: messages.id })
      .from(messages)
      .where(and(eq(messages.fileId, files.id), waiting));
  // A `case` has the quick test made first. The other reads every message of the file.
  const ready = sql`case when ${notExists(messagesWhere(isNull(messages.handedOverAt)))}
    then ${notExists(messagesWhere(awaitsOriginal))} end`;
  return valuesOf(db, files.id, and(isNull(files.doneAt), ready), files.id);
}

/** Gives the file only to the first who marks it. Its repeats take the faults of their originals. */
export async function markFileDone(tx: Db, id: number, at: Date): Promise<FileRow | undefined> {
  const unclaimed = tx
    .select({ id: files.id })
    .from(files)
    .where(and(eq(files.id, id), isNull(files.doneAt)))
    .for('no key update', { skipLocked: true });
  const [file] = await tx
    .update(files)
    .set({ doneAt: at })
    .where(inArray(files.id, unclaimed))
    .returning(summary);
  if (!file) return undefined;
  await tx
    .update(messages)
    .set({ faults: sql`${originals.faults}` })
    .from(originals)
    .where(
      and(
        eq(messages.fileId, id),
        eq(originals.id, messages.repeatOf),
        not(isRefused),
        sql`${originals.faults} <> '[]'`,
      ),
    );
  return file;
}

/** A repeat is answered as its original was. */
export async function answersInFile(db: Db, fileId: number): Promise<Answered[]> {
  const { id, subject, receivedAt, decidedAt, faults, caseId, eventDate } = originals;
  const rows = await db
    .select({
      ...columnsExcept(messages, 'raw', 'body'),
      atDoor: isNull(messages.body).mapWith(Boolean),
      original: { id, subject, receivedAt, decidedAt, faults, caseId, eventDate },
    })
    .from(messages)
    .leftJoin(originals, eq(originals.id, messages.repeatOf))
    .where(eq(messages.fileId, fileId))
    .orderBy(messages.id);
  return rows.map(({ original, ...row }) => {
    if (!original) return answerOf(row);
    const answered = original.decidedAt !== null && original.decidedAt <= row.receivedAt;
    return {
      ...answerOf({ ...row, ...original }),
      repeat: { receivedAt: row.receivedAt, answered, reuse: row.faults.find(isReuse) },
    };
  });
}

const isReuse = ({ code }: Fault): boolean => code === GENERAL_FAULTS.idReused.code;

export function answerOf(row: Omit<MessageRow, 'raw' | 'body'>): Answered {
  return { ...row, decidedAt: row.decidedAt ?? row.receivedAt };
}

export function kindsInFile(db: Db, fileId: number): Promise<string[]> {
  return distinctValuesOf(db, messages.kind, eq(messages.fileId, fileId));
}
