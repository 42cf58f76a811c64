import { sql } from 'drizzle-orm';
import type { Period } from '../../../schemas/core/time.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { DAYS_ALLOWED } from '../../../schemas/nz-gas/report/maintenance.ts';
import type { Batches, Revision } from '../../../schemas/nz-gas/report/records.ts';
import type { Db } from '../../core/connection.ts';
import { marketVersions } from '../../core/store/tables.ts';
import { icpEvents } from '../registry/tables.ts';
import { localDate, recordsOf, within } from './sql.ts';

/** Calendar days rule out most entries here. The rules count the business days of the rest. */
export function statusEntries(tx: Db, period: Period): Batches<{ icp: string; history: IcpEvent[] }> {
  const enteredOn = localDate(sql`created->>'at'`);
  return recordsOf(
    tx,
    sql`
    select icp, json_agg(json_build_object(
      'number', number, 'type', type, 'eventDate', event_date, 'owner', owner, 'values', "values", 'state', state,
      'userReference', user_reference, 'created', created, 'ended', ended, 'replacedBy', replaced_by) order by number) as history
    from ${icpEvents}
    where icp in (
      select icp from ${icpEvents} where type = 'status' group by icp
      having bool_or("values"->>'status' in ('NEW', 'READY'))
        and bool_or(${within(enteredOn, period)} and ${enteredOn} - event_date > ${DAYS_ALLOWED.entry}))
    group by icp order by icp`,
  );
}

/** An entry's stamp tells only of its last change, so these come from the versions of the reference data. */
export function revisions<T>(tx: Db, list: string): Batches<Revision<T>> {
  const key = sql`entry->>'owner', entry->>'code', entry->>'from', entry->>'to'`;
  return recordsOf(
    tx,
    sql`
    select * from (
      select distinct on (${key}) version, entry, ${localDate(sql`changed_at`)} as "inputDate",
        version = (select min(version) from ${marketVersions}) as founding
      from ${marketVersions}, jsonb_array_elements(document->${list}::text) as entry
      order by ${key}, version) earliest
    order by version`,
  );
}
