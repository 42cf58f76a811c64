import { and, eq, lt, sql } from 'drizzle-orm';
import type { Entry, FilePlace } from '../../../schemas/core/sftp/folders.ts';
import { type Db, only } from '../connection.ts';
import { sftpUploads as uploads } from './tables.ts';

type UploadRow = typeof uploads.$inferSelect;

const within = (owner: string, folder: string, name?: string) =>
  and(eq(uploads.owner, owner), eq(uploads.folder, folder), name ? eq(uploads.name, name) : undefined);

export async function insertUpload(tx: Db, row: typeof uploads.$inferInsert): Promise<number> {
  return only(await tx.insert(uploads).values(row).returning({ id: uploads.id })).id;
}

export async function updateUpload(
  db: Db,
  id: number,
  change: Pick<UploadRow, 'bytes' | 'complete' | 'modifiedAt'>,
): Promise<void> {
  await db.update(uploads).set(change).where(eq(uploads.id, id));
}

/** Says whether it was still there. */
export async function deleteUpload(tx: Db, id: number): Promise<boolean> {
  return (await tx.delete(uploads).where(eq(uploads.id, id))).rowCount === 1;
}

/** Deletes an upload and gives it. */
export async function takeUpload(tx: Db, owner: string, place: FilePlace): Promise<UploadRow | undefined> {
  const [row] = await tx
    .delete(uploads)
    .where(within(owner, place.folder, place.name))
    .returning();
  return row;
}

export function selectUploads(db: Db, owner: string, folder: string, name?: string): Promise<Entry[]> {
  return db
    .select({
      name: uploads.name,
      isFolder: sql<boolean>`false`,
      size: sql<number>`octet_length(${uploads.bytes})`,
      modifiedAt: uploads.modifiedAt,
    })
    .from(uploads)
    .where(within(owner, folder, name))
    .orderBy(uploads.id);
}

export async function roomTaken(db: Db, owner: string): Promise<{ files: number; bytes: number }> {
  const bytes = sql`coalesce(sum(octet_length(${uploads.bytes})), 0)`.mapWith(Number);
  const files = sql`count(*)`.mapWith(Number);
  return only(await db.select({ files, bytes }).from(uploads).where(eq(uploads.owner, owner)));
}

export async function deleteUploadsBefore(db: Db, instant: Date): Promise<void> {
  await db.delete(uploads).where(lt(uploads.modifiedAt, instant));
}
