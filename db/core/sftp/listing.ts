import { and, eq, gt, inArray, isNull, lt, type SQL, sql } from 'drizzle-orm';
import type { FilePlace } from '../../../schemas/core/sftp/folders.ts';
import type { Db } from '../connection.ts';
import { mail } from '../mailbox/tables.ts';
import { findRow, highestOf } from '../select.ts';
import { sftpListing as listing } from './tables.ts';

export type Listed = typeof listing.$inferSelect;

/** Long enough for any header that a market sorts its files by. */
const HEAD = 1500;

const shown = (owner: string, ...conditions: SQL[]) =>
  and(eq(listing.owner, owner), isNull(listing.removedAt), ...conditions);

export async function lastListed(db: Db, owner: string): Promise<number> {
  return (await highestOf(db, listing.position, eq(listing.owner, owner))) ?? 0;
}

/** Only text has a size here: a document is stored compressed. */
export function describeMail(
  db: Db,
  recipient: string,
  positions: number[],
): Promise<
  { position: number; name: string; type: string; sentAt: Date; head: string; size: number | null }[]
> {
  return db
    .select({
      position: sql`${mail.position}`.mapWith(Number),
      name: mail.name,
      type: mail.type,
      sentAt: mail.sentAt,
      head: sql<string>`coalesce(left(${mail.content}, ${HEAD}), '')`,
      size: sql<number | null>`octet_length(${mail.content})`,
    })
    .from(mail)
    .where(and(eq(mail.recipient, recipient), inArray(mail.position, positions)))
    .orderBy(mail.position);
}

/** Says whether its name was free. */
export async function insertListed(tx: Db, row: typeof listing.$inferInsert): Promise<boolean> {
  return (await tx.insert(listing).values(row).onConflictDoNothing()).rowCount === 1;
}

export function findListed(db: Db, owner: string, place: FilePlace): Promise<Listed | undefined> {
  return findRow(db, listing, shown(owner, eq(listing.folder, place.folder), eq(listing.name, place.name)));
}

export function selectListed(
  db: Db,
  owner: string,
  folder: string,
  after: number,
  limit: number,
): Promise<Listed[]> {
  return db
    .select()
    .from(listing)
    .where(shown(owner, eq(listing.folder, folder), gt(listing.position, after)))
    .orderBy(listing.position)
    .limit(limit);
}

/** Says whether it was listed. */
export async function unlist(db: Db, owner: string, place: FilePlace, removedAt: Date): Promise<boolean> {
  const there = shown(owner, eq(listing.folder, place.folder), eq(listing.name, place.name));
  return (await db.update(listing).set({ removedAt }).where(there)).rowCount === 1;
}

export async function unlistBefore(
  db: Db,
  owner: string,
  folder: string,
  before: Date,
  removedAt: Date,
): Promise<void> {
  const old = shown(owner, eq(listing.folder, folder), lt(listing.modifiedAt, before));
  await db.update(listing).set({ removedAt }).where(old);
}
