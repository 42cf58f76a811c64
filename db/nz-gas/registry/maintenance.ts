import { and, eq, gt, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Answered } from '../../../schemas/core/messages.ts';
import type { IcpRecord } from '../../../schemas/nz-gas/switch/switch.ts';
import { among, columnsExcept } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { answerOf } from '../../core/inbox/files.ts';
import { messages } from '../../core/inbox/tables.ts';
import { distinctValuesOf } from '../../core/select.ts';
import { IS_METERING, METER } from '../static/search-keys.ts';
import { loadSwitches } from '../switch/switches.ts';
import { loadHistories } from './events.ts';
import { icpEvents } from './tables.ts';

export async function recordsOf(db: Db, icps: string[]): Promise<Map<string, IcpRecord>> {
  const histories = await loadHistories(db, icps);
  const records = new Map(
    [...histories].map(([icp, history]): [string, IcpRecord] => [icp, { history, switches: [] }]),
  );
  for (const each of await loadSwitches(db, icps)) records.get(each.icp)?.switches.push(each);
  return records;
}

/** The ICPs that have an active metering event for any of some meters. */
export async function icpsWithMeters(db: Db, meterIdentifiers: string[]): Promise<string[]> {
  if (meterIdentifiers.length === 0) return [];
  return distinctValuesOf(db, icpEvents.icp, and(IS_METERING, among(METER, meterIdentifiers)));
}

const parts = alias(messages, 'parts');

/** The next of a file's rows, with their verdicts. A repeat is answered as its original was. */
export async function answeredRows(
  db: Db,
  wholeId: number,
  afterId: number,
  limit: number,
): Promise<(Answered & { body: unknown; partId: number })[]> {
  const rows = await db
    .select({ ...columnsExcept(messages, 'raw'), partId: parts.id })
    .from(parts)
    .innerJoin(messages, eq(messages.id, sql`coalesce(${parts.repeatOf}, ${parts.id})`))
    .where(and(eq(parts.partOf, wholeId), gt(parts.id, afterId)))
    .orderBy(parts.id)
    .limit(limit);
  return rows.map((row) => ({ ...answerOf(row), body: row.body, partId: row.partId }));
}
