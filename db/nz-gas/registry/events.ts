import { eq, like, sql } from 'drizzle-orm';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { upserting, writer } from '../../core/bulk.ts';
import { among, columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { prepared } from '../../core/prepared.ts';
import { findRow, highestOf } from '../../core/select.ts';
import { recordChanges } from '../notification/changes.ts';
import { icpEvents } from './tables.ts';

const eventsAt = prepared((db) =>
  db
    .select(columnsExcept(icpEvents, 'searchText'))
    .from(icpEvents)
    .where(among(icpEvents.icp, sql.placeholder('icps')))
    .orderBy(icpEvents.number),
);

const saveEvents = writer(upserting(icpEvents, ['state', 'ended', 'replacedBy']));

export async function loadHistory(db: Db, icp: string): Promise<IcpEvent[]> {
  return (await loadHistories(db, [icp])).get(icp) ?? [];
}

/** The histories of many ICPs, in one query. */
export async function loadHistories(db: Db, icps: string[]): Promise<Map<string, IcpEvent[]>> {
  const rows = await eventsAt(db, { icps });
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
  await saveEvents(tx, rows);
  if (!quiet) await recordChanges(tx, changes);
}

/** The highest serial number in use with a distributor's two letters, or zero. */
export async function lastIcpSerial(db: Db, distributorId: string): Promise<number> {
  const last = await highestOf(db, icpEvents.icp, like(icpEvents.icp, `${'_'.repeat(10)}${distributorId}%`));
  return Number(last?.slice(0, 10) ?? 0);
}

export async function isInRegistry(db: Db, icp: string): Promise<boolean> {
  return (await findRow(db, icpEvents, eq(icpEvents.icp, icp))) !== undefined;
}
