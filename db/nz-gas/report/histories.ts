import { type SQL, sql } from 'drizzle-orm';
import type { EventType } from '../../../schemas/nz-gas/registry/events.ts';
import type { ActiveHistory, Batches, IcpSelection } from '../../../schemas/nz-gas/report/records.ts';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from '../registry/tables.ts';
import { packedEvents, unpackEvents } from './packing.ts';
import { among, batchesOf } from './sql.ts';

/** Whether an ICP is among those selected. The two lists add to each other. */
export function selected(icp: SQL, { icp: icps, meterIdentifier, naming }: IcpSelection): SQL {
  const withMeter = sql`
    select icp from ${icpEvents}
    where type = 'metering' and state = 'active' and ${among(sql`"values"->>'meterIdentifier'`, meterIdentifier)}`;
  if (meterIdentifier)
    return sql`${icp} in (${withMeter} union select unnest(${sql.param(icps ?? [])}::text[]))`;
  if (icps || !naming) return among(icp, icps);
  return sql`${icp} in (
    select icp from ${icpEvents}
    where type in ('network', 'retailer', 'placeholder') and ${naming} in
      ("values"->>'retailer', "values"->>'distributor', "values"->>'meterOwner', "values"->>'expectedRetailer'))`;
}

export async function* histories(
  tx: Db,
  types: readonly EventType[],
  selection: IcpSelection = {},
): Batches<ActiveHistory> {
  const query = sql`
    select icp, ${packedEvents(types)} as packed from ${icpEvents} event
    where state = 'active' and ${among(sql`type`, types)} and ${selected(sql`event.icp`, selection)}
    group by icp order by icp`;
  for await (const rows of batchesOf<{ icp: string; packed: string }>(tx, query))
    yield rows.map(({ icp, packed }) => ({ icp, events: unpackEvents(packed) }));
}

export async function registerIsEmpty(tx: Db): Promise<boolean> {
  return (await tx.select({ icp: icpEvents.icp }).from(icpEvents).limit(1)).length === 0;
}
