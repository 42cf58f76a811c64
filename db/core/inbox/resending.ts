import { and, desc, eq, gt, isNull, notInArray, or, type SQL, sql } from 'drizzle-orm';
import type { Original, OtherMessage } from '../../../schemas/core/resending.ts';
import { among, columnsExcept } from '../columns.ts';
import type { Db } from '../connection.ts';
import { highestOf } from '../select.ts';
import type { FileRow } from './files.ts';
import { files, messages } from './tables.ts';

/** The files that have a sender, name and content, newest first. */
export function sendingsOf(
  db: Db,
  { sender, name, sha256 }: Pick<FileRow, 'sender' | 'name' | 'sha256'>,
): Promise<FileRow[]> {
  return db
    .select(columnsExcept(files, 'bytes'))
    .from(files)
    .where(and(eq(files.sender, sender), eq(files.name, name), eq(files.sha256, sha256)))
    .orderBy(desc(files.sending));
}

/** Oldest first. */
export function messagesOfFiles(db: Db, fileIds: number[]): Promise<Original[]> {
  const { id, fileId, type, subject, receivedAt, decidedAt, faults, repeatOf } = messages;
  const line = sql<number | null>`(${messages.lines}->>'')::int`;
  return db
    .select({ id, fileId, type, line, subject, receivedAt, decidedAt, faults, repeatOf })
    .from(messages)
    .where(among(messages.fileId, fileIds))
    .orderBy(id);
}

function isOutside(fileIds: number[]): SQL | undefined {
  return and(
    or(isNull(messages.fileId), notInArray(messages.fileId, fileIds)),
    sql`${messages.faults} = '[]'`,
    isNull(messages.repeatOf),
  );
}

/** The messages at some subjects after an id, less those that were refused or came in the given files. */
export function otherMessages(
  db: Db,
  at: { kinds: string[]; subjects: string[]; afterId: number },
  fileIds: number[],
): Promise<OtherMessage[]> {
  const { id, kind, type, subject, sender } = messages;
  return db
    .select({ id, kind, type, subject, sender, fileName: files.name })
    .from(messages)
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(and(among(kind, at.kinds), among(subject, at.subjects), gt(id, at.afterId), isOutside(fileIds)));
}

/** The id of the newest such message at any subject, or 0. */
export async function lastOtherMessage(db: Db, fileIds: number[]): Promise<number> {
  return (await highestOf(db, messages.id, isOutside(fileIds))) ?? 0;
}
