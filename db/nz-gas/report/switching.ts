import { sql } from 'drizzle-orm';
import type { Period } from '../../../schemas/core/time.ts';
import type { SwitchLengthCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import { MISMATCHES } from '../../../schemas/nz-gas/report/logs.ts';
import type { Batches, CompletedSwitch } from '../../../schemas/nz-gas/report/records.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import { cases } from '../../core/cases/tables.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { switches } from '../switch/tables.ts';
import { among, localDate, recordsOf, valueOn, within } from './sql.ts';

const receivedOn = localDate(sql`m.received_at`);

/** PR-210 */
export function completedSwitches(tx: Db, criteria: SwitchLengthCriteria): Batches<CompletedSwitch> {
  const { retailer, switchType, searchBy, includeWithdrawn } = criteria;
  return recordsOf(
    tx,
    sql`
    select s.icp, s.switch_type as "switchType", s.old_retailer as "oldRetailer", s.new_retailer as "newRetailer",
      s.notice_on as "gntOn", ${receivedOn} as "gtnOn", s.switch_date as "switchDate",
      s.allocation_group as "allocationGroup", ${valueOn('status', sql`s.icp`, receivedOn)} as status,
      ${valueOn('gasGate', sql`s.icp`, receivedOn)} as "gasGate",
      case s.progress when 'withdrawn' then 'W' end as withdrawn
    from ${switches} s join ${messages} m on m.kind = ${NZ_SWITCH} and m.type = 'GTN' and m.case_id = s.case_id
    where ${within(searchBy === 'GNT' ? sql`s.notice_on` : receivedOn, criteria)}
      and (${among(sql`s.old_retailer`, retailer)} or ${among(sql`s.new_retailer`, retailer)})
      and ${among(sql`s.switch_type`, switchType)}
      and ${includeWithdrawn === 'Y' ? sql`true` : sql`s.progress <> 'withdrawn'`}
    order by s.icp, s.sequence`,
  );
}

/** PR-240. A refused GTN has no case, so its switch is the last that was opened before it came. */
export function meterMismatches(tx: Db, period: Period, participant: string | undefined): Batches<object> {
  const switchDate = sql`(m.body->>'switchDate')::date`;
  return recordsOf(
    tx,
    sql`
    select * from (
      select m.id, ${switchDate} as "eventDate", ${receivedOn} as "entryDate", m.subject as icp,
        m.sender as "oldRetailer", ${valueOn('meterOwner', sql`m.subject`, switchDate)} as "meterOwner",
        (select s.new_retailer from ${switches} s join ${cases} c on c.id = s.case_id
         where s.icp = m.subject and c.opened_at <= m.received_at order by s.sequence desc limit 1) as "newRetailer",
        ${JSON.stringify(MISMATCHES)}::jsonb->>(m.faults->0->>'code') as field
      from ${messages} m
      where m.kind = ${NZ_SWITCH} and m.type = 'GTN' and m.repeat_of is null
        and ${within(receivedOn, period)}) refused
    where field is not null
      and ${participant ? sql`${participant} in ("oldRetailer", "newRetailer", "meterOwner")` : sql`true`}
    order by "eventDate", "oldRetailer", id`,
  );
}
