import { desc, eq, like, sql } from 'drizzle-orm';
import type { IcpEvent } from '../../schemas/nz-registry/events.ts';
import { columnsExcept } from '../columns.ts';
import { type Db, inBatches } from '../connection.ts';
import { recordChanges } from '../nz-notification/changes.ts';
import { icpEvents } from './tables.ts';

export async function loadHistory(db: Db, icp: string): Promise<IcpEvent[]> {
  const rows = await db
    .select(columnsExcept(icpEvents, 'icp', 'searchText'))
    .from(icpEvents)
    .where(eq(icpEvents.icp, icp))
    .orderBy(icpEvents.number);
  return rows.map((row) => ({ ...row, userReference: row.userReference ?? undefined }) as IcpEvent);
}

/** The histories of many ICPs, in one query. */
export async function loadHistories(db: Db, icps: string[]): Promise<Map<string, IcpEvent[]>> {
  const rows = await db
    .select(columnsExcept(icpEvents, 'searchText'))
    .from(icpEvents)
    .where(sql`${icpEvents.icp} = any(${sql.param(icps)})`)
    .orderBy(icpEvents.number);
  const histories = new Map(icps.map((icp): [string, IcpEvent[]] => [icp, []]));
  for (const { icp, userReference, ...event } of rows)
    histories.get(icp)?.push({ ...event, userReference: userReference ?? undefined } as IcpEvent);
  return histories;
}

export interface HistoryChange {
  icp: string;
  before: IcpEvent[];
  after: IcpEvent[];
}

/**
 * Writes the events that are new or have ended. An event's date and values never change. The ICP's
 * owners will be notified, unless it is a `quiet` bulk load of what they know already.
 */
export async function saveHistories(tx: Db, changes: HistoryChange[], { quiet = false } = {}): Promise<void> {
  // In order of entry, so that a replaced event ends before its replacement becomes active.
  const rows = changes.flatMap(({ icp, before, after }) =>
    after.filter((event) => !before.includes(event)).map((event) => ({ ...event, icp })),
  );
  // As one parameter, which is far quicker than one for each cell.
  for (const batch of inBatches(rows, 5000)) {
    await tx.execute(sql`
      insert into ${icpEvents}
        (icp, number, type, event_date, owner, "values", user_reference, state, created, ended, replaced_by)
      select * from json_to_recordset(${JSON.stringify(batch)}) as event(
        icp text, number int, type text, "eventDate" date, owner text, "values" jsonb,
        "userReference" text, state text, created jsonb, ended jsonb, "replacedBy" int)
      on conflict (icp, number) do update
      set state = excluded.state, ended = excluded.ended, replaced_by = excluded.replaced_by`);
  }
  if (!quiet) await recordChanges(tx, changes);
}

/** The highest serial number in use with a distributor's two letters, or zero. */
export async function lastIcpSerial(db: Db, distributorId: string): Promise<number> {
  const [last] = await db
    .select({ icp: icpEvents.icp })
    .from(icpEvents)
    .where(like(icpEvents.icp, `${'_'.repeat(10)}${distributorId}%`))
    .orderBy(desc(icpEvents.icp))
    .limit(1);
  return Number(last?.icp.slice(0, 10) ?? 0);
}
