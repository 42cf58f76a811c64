import { sql } from 'drizzle-orm';
import type { Db } from './connection.ts';
import { MIGRATIONS } from './locks.ts';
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
