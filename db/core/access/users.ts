import { and, eq, getTableColumns, sql } from 'drizzle-orm';
import type { Right } from '../../../schemas/core/access/api.ts';
import { type Db, only } from '../connection.ts';
import { findRow, valuesOf } from '../select.ts';
import { agencies, attempts, users } from './tables.ts';

export type UserRow = typeof users.$inferSelect;
export type Logon = Pick<UserRow, 'company' | 'logon'>;

/** Gives nothing if the company has that logon already. */
export async function insertUser(tx: Db, row: typeof users.$inferInsert): Promise<UserRow | undefined> {
  return (await tx.insert(users).values(row).onConflictDoNothing().returning())[0];
}

/** Adds a user with these settings, or gives them to the one that has its logon. */
export async function upsertUser(
  db: Db,
  who: Logon & { name: string },
  settings: Omit<UserRow, 'id' | 'name' | keyof Logon>,
): Promise<UserRow> {
  return only(
    await db
      .insert(users)
      .values({ ...who, ...settings })
      .onConflictDoUpdate({ target: [users.company, users.logon], set: settings })
      .returning(),
  );
}

export function findUser(db: Db, { company, logon }: Logon): Promise<UserRow | undefined> {
  return findRow(db, users, eq(users.company, company), eq(users.logon, logon));
}

export async function updateUser(
  tx: Db,
  company: string,
  id: number,
  change: Partial<Omit<UserRow, 'id'>>,
): Promise<UserRow | undefined> {
  return (
    await tx
      .update(users)
      .set({ ...change, company })
      .where(and(eq(users.company, company), eq(users.id, id)))
      .returning()
  )[0];
}

export function selectUsers(db: Db, company: string): Promise<(UserRow & { locked: boolean })[]> {
  return db
    .select({
      ...getTableColumns(users),
      locked: sql<boolean>`coalesce(${attempts.notBefore} > now(), false)`,
    })
    .from(users)
    .leftJoin(attempts, and(eq(attempts.company, users.company), eq(attempts.logon, users.logon)))
    .where(eq(users.company, company))
    .orderBy(users.logon);
}

export async function saveAgency(tx: Db, row: typeof agencies.$inferInsert): Promise<void> {
  await tx
    .insert(agencies)
    .values(row)
    .onConflictDoUpdate({ target: [agencies.principal, agencies.userId], set: { rights: row.rights } });
}

export async function deleteAgency(tx: Db, principal: string, userId: number): Promise<void> {
  await tx.delete(agencies).where(and(eq(agencies.principal, principal), eq(agencies.userId, userId)));
}

export function selectAgents(
  db: Db,
  principal: string,
): Promise<(Logon & { id: number; rights: Right[] })[]> {
  return db
    .select({ id: users.id, company: users.company, logon: users.logon, rights: agencies.rights })
    .from(agencies)
    .innerJoin(users, eq(users.id, agencies.userId))
    .where(eq(agencies.principal, principal))
    .orderBy(users.company, users.logon);
}

export function principalsOf(db: Db, userId: number): Promise<string[]> {
  return valuesOf(db, agencies.principal, eq(agencies.userId, userId), agencies.principal);
}
