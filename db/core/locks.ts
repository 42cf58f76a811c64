import { type SQL, sql } from 'drizzle-orm';
import type { Db } from './connection.ts';
import { asBusy, Busy } from './errors.ts';
import { pauseAfter } from './pool.ts';
import { preparedSql } from './prepared.ts';
import { findSession, sessionOf } from './session.ts';

// Advisory locks, each held to the end of its transaction. The first key says what is locked.
export const MARKET = 1;
const SUBJECT = 2;
const MAILBOX = 3;
export const MIGRATIONS = 4;
const INBOX = 5;

const MARKET_IS_HELD = 'an import or a change of reference data holds the market lock';

interface Lock {
  kind: number;
  key?: SQL;
  shared?: boolean;
  /** What the caller is told if it cannot be had. */
  busy: string;
}

/**
 * Waits for a lock, unless its holder has been at work for longer than one wait may last. Then the transaction
 * gives up its connection and its place in the lock's queue, where it would hold up those behind it, and is repeated.
 */
async function take(tx: Db, { kind, key = sql`0`, shared = false, busy }: Lock): Promise<void> {
  const call = sql`advisory_xact_lock${sql.raw(shared ? '_shared' : '')}(${kind}, ${key})`;
  const { rows } = await tx.execute<{ taken: boolean }>(sql`
    select case
      when pg_try_${call} then true
      when exists (
        select from pg_locks join pg_stat_activity using (pid)
        where locktype = 'advisory' and granted and datname = current_database() and pid <> pg_backend_pid()
          and (classid, objid, objsubid) = (${kind}::oid, (${key})::oid, 2) and (mode = 'ExclusiveLock' or not ${shared})
          and coalesce(xact_start, state_change) < clock_timestamp() - current_setting('lock_timeout')::interval
      ) then false
      else pg_${call} is not null
    end as taken`);
  if (!rows[0]?.taken) throw new Busy(busy);
}

const shareMarket = (tx: Db): Promise<void> => take(tx, { kind: MARKET, shared: true, busy: MARKET_IS_HELD });

const tryOne = preparedSql<{ taken: boolean }>(
  sql`select case when pg_try_advisory_xact_lock_shared(${MARKET}, 0)
    then pg_try_advisory_xact_lock(${SUBJECT}, hashtext(${sql.placeholder('subject')})) end as taken`,
);

/**
 * Locks one ICP, MIRN or month, and holds the reference data and the clock still meanwhile. So a
 * deadline is either counted on the new calendar, or committed in time for `lockMarket` to find it.
 */
export async function lockSubject(tx: Db, subject: string): Promise<void> {
  if ((await tryOne(tx, { subject }))[0]?.taken) return;
  await shareMarket(tx);
  await take(tx, { kind: SUBJECT, key: sql`hashtext(${subject})`, busy: `other work holds ${subject}` });
}

/** Locks many subjects, always in one order, so that two batches cannot each wait for the other. */
export async function lockSubjects(tx: Db, subjects: string[]): Promise<void> {
  await shareMarket(tx);
  const keys = sql`select distinct hashtext(subject) as key from unnest(${sql.param(subjects)}::text[]) as subject order by 1`;
  await tx.execute(sql`select count(pg_advisory_xact_lock(${SUBJECT}, key)) from (${keys}) as keys`);
}

/** Waits for work on every subject to finish and holds off more, to change reference data or the clock. */
export async function lockMarket(tx: Db): Promise<void> {
  const lock = { kind: MARKET, busy: 'other work has held the market lock for too long' };
  const session = findSession(tx);
  if (!session || session.repeatable) return take(tx, lock);
  // An import cannot start again, so it keeps its transaction and repeats only this step.
  const giveUpAt = Date.now() + session.limits.busyMs;
  for (let tries = 0; ; await pauseAfter(tries++)) {
    try {
      await tx.execute(sql`select pg_stat_clear_snapshot()`);
      return await tx.transaction((step) => take(step, lock));
    } catch (error) {
      if (!asBusy(error) || Date.now() > giveUpAt) throw error;
    }
  }
}

export function lockMailbox(tx: Db, recipient: string): Promise<void> {
  const busy = `other work holds the mailbox of ${recipient}`;
  return take(tx, { kind: MAILBOX, key: sql`hashtext(${recipient})`, busy });
}

/**
 * Holds off a sender's other files while the keys of its messages are looked up. It always joins the
 * lock's queue, which is how the watch on frozen processes sees that receipt is held up.
 */
export async function lockInbox(tx: Db, sender: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${INBOX}, hashtext(${sender}))`);
}

/** Waits its turn behind other migrations, restores and backups, however long they take. */
export async function lockMigrations(tx: Db): Promise<void> {
  await tx.execute(sql`set local lock_timeout = 0; set local statement_timeout = 0`);
  await tx.execute(sql`select pg_advisory_xact_lock(${MIGRATIONS}, 0)`);
  await tx.execute(sql.raw(`set local lock_timeout = ${sessionOf(tx).limits.lockMs}`));
}

/** It does not wait, since a snapshot taken before the wait would miss the migration that was waited for. */
export async function holdOffMigrations(tx: Db): Promise<void> {
  const { rows } = await tx.execute(sql`select pg_try_advisory_xact_lock_shared(${MIGRATIONS}, 0) as taken`);
  if (!rows[0]?.taken) throw new Busy('a migration or a restore is under way');
}
