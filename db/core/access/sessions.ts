import { and, eq, ne, not, sql } from 'drizzle-orm';
import type { User } from '../../../schemas/core/access/api.ts';
import type { Db } from '../connection.ts';
import { agencies, browserSessions as sessions, users } from './tables.ts';

const isAlive = sql`(${sessions.startedAt} > now() - interval '12 hours' and ${sessions.seenAt} > now() - interval '1 hour')`;

export async function insertSession(db: Db, row: typeof sessions.$inferInsert): Promise<void> {
  await db.delete(sessions).where(not(isAlive));
  await db.insert(sessions).values(row);
}

/** Who a live session's user is as things now stand, so that a right that is taken away is gone at once. */
export async function findSession(
  db: Db,
  sha256: string,
): Promise<{ user: User; actingFor: string } | undefined> {
  const [row] = await db
    .select({
      user: users,
      agency: agencies,
      actingFor: sessions.actingFor,
      stale: sql<boolean>`${sessions.seenAt} < now() - interval '1 minute'`,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(agencies, and(eq(agencies.userId, users.id), eq(agencies.principal, sessions.actingFor)))
    .where(and(eq(sessions.sha256, sha256), isAlive, not(users.disabled)));
  if (!row || (row.actingFor !== row.user.company && !row.agency)) return undefined;
  if (row.stale) await db.update(sessions).set({ seenAt: sql`now()` }).where(eq(sessions.sha256, sha256));
  const { id, company, logon, name, rights, mustChangePassword } = row.user;
  return {
    user: { id, company, logon, name, mustChangePassword, rights: row.agency?.rights ?? rights },
    actingFor: row.actingFor,
  };
}

export async function deleteSession(db: Db, sha256: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.sha256, sha256));
}

export async function deleteSessionsOf(tx: Db, userId: number, except = ''): Promise<void> {
  await tx.delete(sessions).where(and(eq(sessions.userId, userId), ne(sessions.sha256, except)));
}
