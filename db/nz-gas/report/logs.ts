import { sql } from 'drizzle-orm';
import type { Period } from '../../../schemas/core/time.ts';
import { USER_EVENTS } from '../../../schemas/nz-gas/report/logs.ts';
import type { Batches } from '../../../schemas/nz-gas/report/records.ts';
import { auditRecords } from '../../core/access/tables.ts';
import type { Db } from '../../core/connection.ts';
import { files } from '../../core/inbox/tables.ts';
import { mail } from '../../core/mailbox/tables.ts';
import { localDate, localMoment, recordsOf, within } from './sql.ts';

const day = localDate(sql`at`);
const WHEN = sql`${day} as date, ${localMoment(sql`at`)}::time as time`;

/** PR-060. `types` are patterns for LIKE. */
export function fileLog(
  tx: Db,
  participant: string,
  period: Period,
  types: string[] | undefined,
): Batches<object> {
  return recordsOf(
    tx,
    sql`
    select name as "fileName", action, ${WHEN} from (
      select name, type, 'Received' as action, received_at as at, 1 as step, id from ${files} where sender = ${participant}
      union all
      select name, type, case faults when '[]' then 'Processed' else 'Rejected' end, done_at, 2, id
      from ${files} where sender = ${participant}
      union all
      select name, type, 'Sent', sent_at, 3, id from ${mail} where recipient = ${participant}) logged
    where ${within(day, period)} and ${types ? sql`type like any(${sql.param(types)}::text[])` : sql`true`}
    order by at, step, id`,
  );
}

/** PR-180. Each logon says which of that user's logons in the period it was. */
export function userActivity(tx: Db, company: string, period: Period): Batches<object> {
  return recordsOf(
    tx,
    sql`
    select ${WHEN}, ${JSON.stringify(USER_EVENTS)}::jsonb->>action as type, company as participant, logon as user,
      summary || case action
        when 'logon' then format(' (%s of %s)', count(*) over (alike order by id), count(*) over alike)
        else '' end as description
    from ${auditRecords} record
    where company = ${company} and record.type = 'userEvent' and ${within(day, period)}
    window alike as (partition by logon, action)
    order by id`,
  );
}
