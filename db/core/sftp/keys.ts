import { and, eq, isNull, sql } from 'drizzle-orm';
import { type Db, only } from '../connection.ts';
import { sftpHostKey, sftpKeys } from './tables.ts';

export type KeyRow = typeof sftpKeys.$inferSelect;

/** Gives nothing if the holder has the key already. */
export async function insertKey(tx: Db, key: typeof sftpKeys.$inferInsert): Promise<KeyRow | undefined> {
  const [row] = await tx.insert(sftpKeys).values(key).onConflictDoNothing().returning();
  return row;
}

export function selectKeys(db: Db): Promise<KeyRow[]> {
  return db.select().from(sftpKeys).orderBy(sftpKeys.id);
}

const heldBy = (holder: string) => and(eq(sftpKeys.holder, holder), isNull(sftpKeys.revokedAt));

export async function countKeys(db: Db, holder: string): Promise<number> {
  return await db.$count(sftpKeys, heldBy(holder));
}

export async function holdsKey(db: Db, holder: string, fingerprint: string): Promise<boolean> {
  return (await db.$count(sftpKeys, and(heldBy(holder), eq(sftpKeys.fingerprint, fingerprint)))) > 0;
}

export async function markKeyRevoked(tx: Db, id: number, at: Date): Promise<KeyRow> {
  const revokedAt = sql`coalesce(${sftpKeys.revokedAt}, ${at})`;
  return only(await tx.update(sftpKeys).set({ revokedAt }).where(eq(sftpKeys.id, id)).returning());
}

/** The first key ever offered is the one that is kept. */
export async function keepHostKey(db: Db, privateKey: string): Promise<string> {
  await db.insert(sftpHostKey).values({ privateKey }).onConflictDoNothing();
  return only(await db.select().from(sftpHostKey)).privateKey;
}
