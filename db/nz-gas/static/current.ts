import { type SQL, sql } from 'drizzle-orm';
import type { EventType, Values } from '../../../schemas/nz-gas/registry/events.ts';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from '../registry/tables.ts';

// No event is dated in the future (section 3.7 rule 6), so an ICP's latest events are today's.
// These read the row that a query calls `event`.

export function latest(type: EventType): SQL {
  return sql`(select "values" from ${icpEvents} latest
    where latest.icp = event.icp and latest.type = ${type} and latest.state = 'active'
    order by latest.event_date desc limit 1)`;
}

export const IS_LATEST = sql`event.event_date = (select max(event_date) from ${icpEvents} rival
  where rival.icp = event.icp and rival.type = event.type and rival.state = 'active')`;

type IcpSummary = {
  icp: string;
  address: Values<'address'> | null;
  meterIdentifier: string | null;
  retailer: string | null;
  status: string | null;
};

/** In the order given. */
export async function summariseIcps(db: Db, icps: string[]): Promise<IcpSummary[]> {
  if (icps.length === 0) return [];
  const { rows } = await db.execute<IcpSummary>(sql`
    select icp, ${latest('address')} as address, ${latest('metering')}->>'meterIdentifier' as "meterIdentifier",
      ${latest('retailer')}->>'retailer' as retailer, ${latest('status')}->>'status' as status
    from unnest(${sql.param(icps)}::text[]) with ordinality as event(icp, place) order by place`);
  return rows;
}
