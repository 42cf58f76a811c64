import { type SQL, sql } from 'drizzle-orm';
import type { Db } from './connection.ts';
import { MARKET, MIGRATIONS } from './locks.ts';
import { THIS_PROCESS } from './pool.ts';

/** A session of another Linepack process, in a transaction, on which PostgreSQL is waiting for that process. */
export type SilentSession = {
  pid: number;
  name: string;
  /** Changes whenever the process starts a statement, or moves more of a COPY. */
  progress: string;
  /** Null in the middle of a statement, where PostgreSQL does not say how long it has waited. */
  idleMs: number | null;
  /** It has written, or holds a lock that could hold up verdicts. */
  holdsLocks: boolean;
  blocksReceipt: boolean;
};

const isSilent = sql`wait_event_type = 'Client' and xact_start is not null`;
const progress = sql`concat_ws(' ', state_change, query_start, bytes_processed)`;
const sessions = sql`pg_stat_activity left join (select pid, bytes_processed from pg_stat_progress_copy) as copy using (pid)`;

export async function silentSessions(db: Db): Promise<SilentSession[]> {
  const { rows } = await db.execute<SilentSession>(sql`
    select pid, application_name as name, ${progress} as progress,
      case when state <> 'active' then (extract(epoch from clock_timestamp() - state_change) * 1000)::float8 end as "idleMs",
      backend_xid is not null
        or pid in (select pid from pg_locks where locktype = 'advisory' and classid <> ${MIGRATIONS}) as "holdsLocks",
      pid in (
        select unnest(pg_blocking_pids(pid)) from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock' and application_name like 'linepack intake %'
      ) as "blocksReceipt"
    from ${sessions}
    where datname = current_database() and usename = current_user and ${isSilent}
      and application_name like 'linepack %' and strpos(application_name, ${` ${THIS_PROCESS}`}) = 0`);
  return rows;
}

/** Ends a session, unless it has moved on since it was seen. Says if it did. */
export async function endSession(db: Db, seen: SilentSession): Promise<boolean> {
  const { rows } = await db.execute(sql`
    select pg_terminate_backend(pid) from ${sessions}
    where pid = ${seen.pid} and ${isSilent} and ${progress} = ${seen.progress}`);
  return rows.length > 0;
}

export type MarketLockUser = {
  pid: number;
  name: string | null;
  granted: boolean;
  exclusive: boolean;
  /** For a holder, the age of its transaction: PostgreSQL does not record when a lock was granted. */
  seconds: number;
  silentSeconds: number;
};

/** Those who hold the market lock or wait for it, the longest first. */
export async function marketLockUsers(db: Db): Promise<MarketLockUser[]> {
  const since = (time: SQL): SQL => sql`coalesce(extract(epoch from clock_timestamp() - ${time}), 0)::float8`;
  const { rows } = await db.execute<MarketLockUser>(sql`
    select pid, application_name as name, granted, mode = 'ExclusiveLock' as exclusive,
      ${since(sql`coalesce(waitstart, xact_start, state_change)`)} as seconds,
      ${since(sql`case when state <> 'active' then state_change end`)} as "silentSeconds"
    from pg_locks join pg_stat_activity using (pid)
    where locktype = 'advisory' and (classid, objid, objsubid) = (${MARKET}::oid, 0, 2) and datname = current_database()
    order by seconds desc`);
  return rows;
}

/** How many connections each pool of each Linepack process has had in one transaction for over a second. */
export async function busyConnections(db: Db): Promise<{ pool: string; process: string; count: number }[]> {
  const { rows } = await db.execute<{ pool: string; process: string; count: number }>(sql`
    select split_part(application_name, ' ', 2) as pool, split_part(application_name, ' ', 3) as process, count(*)::int
    from pg_stat_activity
    where datname = current_database() and application_name like 'linepack %' and xact_start < now() - interval '1 second'
    group by 1, 2`);
  return rows;
}
