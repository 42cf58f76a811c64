import { sql } from 'drizzle-orm';
import type { Db } from './connection.ts';
import { preparedSql } from './prepared.ts';

// Advisory locks, each held to the end of its transaction. The first key says what is locked.
const MARKET = 1;
const SUBJECT = 2;
const MAILBOX = 3;

/** Held for a session while migrations run. */
export const MIGRATION_LOCK = 4;

const INBOX = 5;

const lockOne = preparedSql(
  sql`select pg_advisory_xact_lock_shared(${MARKET}, 0), pg_advisory_xact_lock(${SUBJECT}, hashtext(${sql.placeholder('subject')}))`,
);

/**
 * Locks one ICP, MIRN or month, and holds the reference data and the clock still meanwhile. So a
 * deadline is either counted on the new calendar, or committed in time for `lockMarket` to find it.
 */
export async function lockSubject(tx: Db, subject: string): Promise<void> {
  await lockOne(tx, { subject });
}

/** Locks many subjects, always in one order, so that two batches cannot each wait for the other. */
export async function lockSubjects(tx: Db, subjects: string[]): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock_shared(${MARKET}, 0)`);
  const keys = sql`select distinct hashtext(subject) as key from unnest(${sql.param(subjects)}::text[]) as subject order by 1`;
  await tx.execute(sql`select count(pg_advisory_xact_lock(${SUBJECT}, key)) from (${keys}) as keys`);
}

/** Waits for work on every subject to finish and holds off more, to change reference data or the clock. */
export async function lockMarket(tx: Db): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${MARKET}, 0)`);
}

export async function lockMailbox(tx: Db, recipient: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${MAILBOX}, hashtext(${recipient}))`);
}

/** Holds off a sender's other files while the keys of its messages are looked up. */
export async function lockInbox(tx: Db, sender: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${INBOX}, hashtext(${sender}))`);
}
