import { and, eq, isNotNull, isNull, notExists, sql } from 'drizzle-orm';
import type { Answered } from '../../schemas/messages.ts';
import { columnsExcept } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import type { MessageRow } from './messages.ts';
import { files, messages } from './tables.ts';

const summary = columnsExcept(files, 'bytes');
export type FileRow = Omit<typeof files.$inferSelect, 'bytes'>;

/** Stores a file. The same sender, name and bytes give the first file's id. */
export async function insertFile(
  tx: Db,
  file: typeof files.$inferInsert,
): Promise<{ id: number; isNew: boolean }> {
  const [row] = await tx.insert(files).values(file).onConflictDoNothing().returning({ id: files.id });
  if (row) return { id: row.id, isNew: true };
  const same = and(eq(files.sender, file.sender), eq(files.name, file.name), eq(files.sha256, file.sha256));
  return { ...only(await tx.select({ id: files.id }).from(files).where(same)), isNew: false };
}

export async function findFile(db: Db, id: number): Promise<FileRow | undefined> {
  const [row] = await db.select(summary).from(files).where(eq(files.id, id));
  return row;
}

const isRefused = sql`${messages.faults} <> '[]'`;

export async function fileProgress(db: Db, id: number): Promise<{ total: number; accepted: number }> {
  const accepted = sql<number>`count(*) filter (where ${isNotNull(messages.handedOverAt)} and not ${isRefused})::int`;
  return only(
    await db
      .select({ total: sql<number>`count(*)::int`, accepted })
      .from(messages)
      .where(eq(messages.fileId, id)),
  );
}

export function refusalsInFile(db: Db, id: number): Promise<Pick<MessageRow, 'faults' | 'lines'>[]> {
  return db
    .select({ faults: messages.faults, lines: messages.lines })
    .from(messages)
    .where(and(eq(messages.fileId, id), isRefused))
    .orderBy(messages.id);
}

/** Marks as done, and returns, the files whose every message has been handed over. */
export function markFilesDone(tx: Db, at: Date): Promise<FileRow[]> {
  const waiting = tx
    .select({ id: messages.id })
    .from(messages)
    .where(and(eq(messages.fileId, files.id), isNull(messages.handedOverAt)));
  return tx
    .update(files)
    .set({ doneAt: at })
    .where(and(isNull(files.doneAt), notExists(waiting)))
    .returning(summary);
}

export async function answersInFile(db: Db, fileId: number): Promise<Answered[]> {
  const rows = await db
    .select(columnsExcept(messages, 'raw', 'body'))
    .from(messages)
    .where(eq(messages.fileId, fileId))
    .orderBy(messages.id);
  return rows.map(answerOf);
}

export function answerOf(row: Omit<MessageRow, 'raw' | 'body'>): Answered {
  return { ...row, decidedAt: row.decidedAt ?? row.receivedAt };
}
