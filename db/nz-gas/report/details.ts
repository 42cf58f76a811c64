import { type SQL, sql } from 'drizzle-orm';
import type { EventDetailCriteria } from '../../../schemas/nz-gas/report/criteria.ts';
import { DETAIL_TYPES } from '../../../schemas/nz-gas/report/event-detail.ts';
import type { Batches, Detail } from '../../../schemas/nz-gas/report/records.ts';
import type { OWNERS } from '../../../schemas/nz-gas/report/report.ts';
import { MESSAGE_TYPES } from '../../../schemas/nz-gas/switch/messages.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Db } from '../../core/connection.ts';
import { files, messages } from '../../core/inbox/tables.ts';
import { icpEvents } from '../registry/tables.ts';
import { switches } from '../switch/tables.ts';
import { selected } from './histories.ts';
import { among, localDate, localMoment, recordsOf, valueOn, within } from './sql.ts';

const eventsAs = (eventType: SQL, only: SQL): SQL => sql`
  select e.icp, ${eventType} as "eventType", e.number::bigint, e.event_date as "eventDate",
    ${localMoment(sql`e.created->>'at'`)} as "enteredAt", e.created->>'by' as "createdBy",
    e.created->>'fileName' as "fileName", e.state, ${localMoment(sql`e.ended->>'at'`)} as "endedAt",
    e.ended->>'by' as "endedBy", e.ended->>'fileName' as "endedFileName", e.replaced_by as "replacedBy",
    e."values", e.user_reference as "userReference", s.old_retailer as "oldRetailer", s.new_retailer as "newRetailer"
  from ${icpEvents} e left join ${switches} s on s.case_id = e.created->>'caseId'
  where ${only}`;

/** Only an accepted message has a case. A GTN gives its switch date to every message of the switch (RS-030 step 16). */
const ALL_DETAILS = sql`
  ${eventsAs(sql`initcap(e.type)`, sql`e.type <> 'placeholder'`)}
  union all
  ${eventsAs(sql`'Switch'`, sql`e.type = 'retailer' and e."values"->>'retailer' = s.new_retailer`)}
  union all
  select s.icp, m.type, m.id, coalesce(m.event_date, s.switch_date, ${localDate(sql`m.received_at`)}),
    ${localMoment(sql`m.received_at`)}, m.sender, f.name, 'active', null, null, null, null,
    m.body, m.user_reference, s.old_retailer, s.new_retailer
  from ${messages} m join ${switches} s on s.case_id = m.case_id left join ${files} f on f.id = m.file_id
  where m.kind = ${NZ_SWITCH}`;

const ownerOn = (role: (typeof OWNERS)[number], daysBefore = 0): SQL =>
  valueOn(role, sql`d.icp`, sql`d."eventDate" - ${daysBefore}::int`);

/** PR-030 requirements 4 to 8: its own switches, its periods of ownership, and what began or ended one. */
const touches = (code: string): SQL => sql`(
  ${code} in (d."oldRetailer", d."newRetailer")
  or ${code} = ${ownerOn('retailer')} or ${code} = ${ownerOn('distributor')} or ${code} = ${ownerOn('meterOwner')}
  or d."eventType" = 'Network' and ${code} in (d."values"->>'distributor', ${ownerOn('distributor', 1)})
  or d."eventType" in ('Retailer', 'Switch') and ${code} in
    (d."values"->>'retailer', d."values"->>'meterOwner', ${ownerOn('retailer', 1)}, ${ownerOn('meterOwner', 1)}))`;

const concerns = (code: string): SQL => sql`(
  (${selected(sql`d.icp`, { naming: code })} or ${code} in (d."oldRetailer", d."newRetailer")) and ${touches(code)})`;

/** PR-030 */
export function details(
  tx: Db,
  criteria: EventDetailCriteria,
  participant: string | undefined,
): Batches<Detail> {
  const { selectBy, sortBy, eventType, includeReversed, retailer, distributor, meterOwner } = criteria;
  const types = eventType?.flatMap((type) => (type === 'Switching' ? ['Switch', ...MESSAGE_TYPES] : type));
  const type = sql`array_position(${sql.param(DETAIL_TYPES)}::text[], d."eventType")`;
  const retailers = [ownerOn('retailer'), sql`d."oldRetailer"`, sql`d."newRetailer"`];
  return recordsOf(
    tx,
    sql`
    select * from (${ALL_DETAILS}) d
    where ${selected(sql`d.icp`, criteria)} and ${among(sql`d."eventType"`, types)}
      and ${within(selectBy === 'event' ? sql`d."eventDate"` : sql`d."enteredAt"::date`, criteria)}
      and ${includeReversed === 'Y' ? sql`true` : sql`d.state = 'active'`}
      and (${sql.join(
        retailers.map((each) => among(each, retailer)),
        sql` or `,
      )})
      and ${among(ownerOn('distributor'), distributor)} and ${among(ownerOn('meterOwner'), meterOwner)}
      and ${participant ? concerns(participant) : sql`true`}
    order by ${sortBy === 'icp' ? sql`d.icp, ${type}, d."eventDate"` : sql`${type}, d."eventDate", d.icp`}, d.number`,
  );
}
