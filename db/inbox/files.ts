import { and, desc, eq, exists, isNotNull, isNull, lt, notExists, or, type SQL, sql } from 'drizzle-orm';
import type { FileView } from '../../schemas/files.ts';
import type { Answered } from '../../schemas/messages.ts';
import type { Page, Paging } from '../../schemas/paging.ts';
import { columnsExcept } from '../columns.ts';
import { type Db, only } from '../connection.ts';
import { toPage } from '../paging.ts';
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

export async function fileBytes(db: Db, id: number): Promise<Buffer> {
  return only(await db.select({ bytes: files.bytes }).from(files).where(eq(files.id, id))).bytes;
}

const isRefused = sql`${messages.faults} <> '[]'`;

/** Newest first. With no `sender`, everyone's. */
export async function selectFiles(
  db: Db,
  sender: string | undefined,
  { limit, after }: Paging,
): Promise<Page<FileRow & { faulty: boolean }>> {
  const refusals = db
    .select({ id: messages.id })
    .from(messages)
    .where(and(eq(messages.fileId, files.id), isRefused));
  const rows = await db
    .select({ ...summary, faulty: sql<boolean>`${or(sql`${files.faults} <> '[]'`, exists(refusals))}` })
    .from(files)
    .where(
      and(
        sender === undefined ? undefined : eq(files.sender, sender),
        after === undefined ? undefined : lt(files.id, after),
      ),
    )
    .orderBy(desc(files.id))
    .limit(limit + 1);
  return toPage(rows, limit, ({ id }) => id);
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
          sql`${isNotNull(messages.handedOverAt)} and ${isNotNull(messages.decidedAt)} and not ${isRefused}`,
        ),
        rejected: records(isRefused),
      })
      .from(messages)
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
    .select({ ...columnsExcept(messages, 'raw', 'body'), atDoor: isNull(messages.body).mapWith(Boolean) })
    .from(messages)
    .where(eq(messages.fileId, fileId))
    .orderBy(messages.id);
  return rows.map(answerOf);
}

export function answerOf(row: Omit<MessageRow, 'raw' | 'body'>): Answered {
  return { ...row, decidedAt: row.decidedAt ?? row.receivedAt };
}

export async function kindsInFile(db: Db, fileId: number): Promise<string[]> {
  const rows = await db
    .selectDistinct({ kind: messages.kind })
    .from(messages)
    .where(eq(messages.fileId, fileId));
  return rows.map(({ kind }) => kind);
}
