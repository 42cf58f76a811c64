import { and, eq, lt, lte, sql } from 'drizzle-orm';
import type { Db } from '../connection.ts';
import { attempts } from './tables.ts';
import type { Logon } from './users.ts';

const FREE_ATTEMPTS = 3;

/**
 * Counts an attempt before its password is checked, so that guesses made at once gain nothing. After
 * three failures the next must wait 30 seconds, and twice as long after each further one, up to an hour.
 * False if it is too soon.
 */
export async function takeAttempt(db: Db, { company, logon }: Logon): Promise<boolean> {
  await db.delete(attempts).where(lt(attempts.notBefore, sql`now() - interval '1 day'`));
  const past = sql`${attempts.count} + 1 - ${FREE_ATTEMPTS}`;
  const wait = sql`case when ${past} < 0 then -60 else least(30 * power(2, least(${past}, 7)), 3600) end`;
  const taken = await db
    .insert(attempts)
    .values({ company, logon, count: 1, notBefore: sql`now() - interval '1 minute'` })
    .onConflictDoUpdate({
      target: [attempts.company, attempts.logon],
      set: { count: sql`${attempts.count} + 1`, notBefore: sql`now() + ${wait} * interval '1 second'` },
      setWhere: lte(attempts.notBefore, sql`now()`),
    })
    .returning();
  return taken.length > 0;
}

export async function forgetAttempts(db: Db, { company, logon }: Logon): Promise<void> {
  await db.delete(attempts).where(and(eq(attempts.company, company), eq(attempts.logon, logon)));
}
