import { sql } from 'drizzle-orm';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Trading } from '../../../schemas/nz-gas/allocation/reference.ts';
import type { Db } from '../../core/connection.ts';
import { icpEvents } from './tables.ts';

/**
 * Where each retailer had an active, contracted ICP between two dates (PR-220). The day before the
 * first is searched too, so that `from` tells a retailer that was there already from one that is new.
 */
export async function tradingInRegister(
  db: Db,
  { from, to }: { from: IsoDate; to: IsoDate },
): Promise<Trading[]> {
  const { rows } = await db.execute<Required<Trading>>(sql`
    with spans as (
      select icp, type, "values",
        daterange(event_date, lead(event_date) over (partition by icp, type order by event_date))
          * daterange(${from}::date - 1, ${to}::date, '[]') as span
      from ${icpEvents}
      where state = 'active' and type in ('retailer', 'network', 'status') and event_date <= ${to}
    ), supplied as (
      select retailer."values"->>'retailer' as retailer, network."values"->>'gasGate' as gas_gate,
        retailer.span * network.span * status.span as span
      from spans retailer
      join spans network on network.icp = retailer.icp and network.type = 'network' and not isempty(network.span)
      join spans status on status.icp = retailer.icp and status.type = 'status' and not isempty(status.span)
      where retailer.type = 'retailer' and not isempty(retailer.span) and status."values"->>'status' = 'ACTC'
    )
    select retailer, gas_gate as "gasGate", min(lower(span))::text as "from", max(upper(span) - 1)::text as "to"
    from supplied
    where gas_gate is not null
    group by retailer, gas_gate
    having max(upper(span) - 1) >= ${from}
    order by retailer, gas_gate`);
  return rows;
}
