import { desc, lt, sql } from 'drizzle-orm';
import type { IsoDate, Period } from '../../../schemas/core/time.ts';
import { NZ_REPORT } from '../../../schemas/nz-gas/report/kind.ts';
import type { TradingPeriod } from '../../../schemas/nz-gas/report/records.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { icpEvents } from '../registry/tables.ts';
import { localDate, within } from './sql.ts';
import { enquiries, trading } from './tables.ts';

export async function countEnquiry(db: Db, day: IsoDate): Promise<void> {
  await db
    .insert(enquiries)
    .values({ day, count: 1 })
    .onConflictDoUpdate({ target: enquiries.day, set: { count: sql`${enquiries.count} + 1` } });
}

/** PR-070's counts, by the keys of `ACTIVITIES`. An ICP added in the period is not also counted as changed. */
export async function activity(tx: Db, period: Period): Promise<Record<string, number>> {
  const received = within(localDate(sql`received_at`), period);
  const entered = within(localDate(sql`created->>'at'`), period);
  const ended = within(localDate(sql`ended->>'at'`), period);
  const { rows } = await tx.execute<{ key: string; count: string }>(sql`
    with touched as (
      select min(number) filter (where ${entered})
          = (select min(number) from ${icpEvents} whole where whole.icp = event.icp) as added,
        bool_or("values"->>'status' = 'DECR' and state = 'active') as decommissioned
      from ${icpEvents} event where ${entered} or ${ended} group by icp
    ), accepted as (
      select type, type || '-' || coalesce(body->>'switchType', replace(body->>'responseCode', 'D', 'R')) as answer
      from ${messages} where kind = ${NZ_SWITCH} and case_id is not null and ${received}
    )
    select case when added then 'added' else 'changed' end as key, count(*) from touched group by 1
    union all select 'decommissioned', count(*) from touched where decommissioned
    union all select type, count(*) from accepted group by 1
    union all select answer, count(*) from accepted where answer is not null group by 1
    union all select 'onlineEnquiries', sum(count) from ${enquiries} where ${within(sql`day`, period)}
    union all select 'batchEnquiries', sum(jsonb_array_length(listed.value))
      from ${messages}, jsonb_each(body->'criteria') as listed
      where kind = ${NZ_REPORT} and faults = '[]' and listed.key in ('icp', 'meterIdentifier') and ${received}`);
  return Object.fromEntries(rows.map(({ key, count }) => [key, Number(count)]));
}

export async function exchangeTradingPeriods(
  tx: Db,
  through: IsoDate,
  periods: TradingPeriod[],
): Promise<TradingPeriod[]> {
  await tx.insert(trading).values({ through, periods }).onConflictDoNothing();
  const [earlier] = await tx
    .select()
    .from(trading)
    .where(lt(trading.through, through))
    .orderBy(desc(trading.through))
    .limit(1);
  return earlier?.periods ?? [];
}
