import { and, sql } from 'drizzle-orm';
import type { AuditRecord, AuditSearch } from '../../../schemas/nz-gas/static/audit.ts';
import type { KeyedPage } from '../../../schemas/nz-gas/static/queries.ts';
import { auditRecords } from '../../core/access/tables.ts';
import type { Db } from '../../core/connection.ts';
import { mail } from '../../core/mailbox/tables.ts';
import { distinctValuesOf } from '../../core/select.ts';
import { giepTransfers } from '../exchange/tables.ts';
import { notifications } from '../notification/tables.ts';

// Transfers and notifications are on record already, so QU-040 reads them where they are.

const RECORDS = sql`
  select 'A' as source, id as serial, at, company as participant, logon as "user", "by", summary,
    type, category, action, details
  from ${auditRecords}`;

const TRANSFER = sql`jsonb_build_object('sender', sender, 'recipient', recipient, 'fileName', name,
  'deliveredAs', delivered_as, 'fileSize', size, 'errorCode', error_code)`;

const UPLOADS = sql`
  select 'U', file_id, arrived_at, sender, null, sender, 'Sent ' || name, 'giepEvent', 'transfers',
    case when error_code is null then 'upload' else 'rejection' end, ${TRANSFER}
  from ${giepTransfers}`;

const DELIVERIES = sql`
  select 'D', file_id, arrived_at, recipient, null, sender, 'Received ' || delivered_as, 'giepEvent', 'transfers',
    'transfer', ${TRANSFER}
  from ${giepTransfers} where error_code is null`;

const NOTIFICATIONS = sql`
  select 'N', id, sent_at, recipient, null, 'The registry', 'Was sent ' || name, 'queueEvent', 'notifications',
    'notification', jsonb_build_object('fileName', name)
  from ${mail} item where exists (select from ${notifications} where mail_id = item.id)`;

const AUDIT_SOURCES = sql.join([RECORDS, UPLOADS, DELIVERIES, NOTIFICATIONS], sql` union all `);

type Found = Omit<AuditRecord, 'id' | 'at'> & { source: string; serial: string; ms: string };

/** Newest first. A record's id is its time, source and serial number there, and so serves as the cursor. */
export async function selectAuditRecords(
  db: Db,
  { after, limit, ...search }: AuditSearch,
  { since, before }: Record<'since' | 'before', Date | undefined>,
): Promise<KeyedPage<AuditRecord>> {
  const [ms, source, serial] = after?.split('-') ?? [];
  const filters = and(
    sql`true`,
    ...(['type', 'category', 'action', 'participant', 'user'] as const).map((key) =>
      search[key] ? sql`${sql.identifier(key)} = ${search[key]}` : undefined,
    ),
    since && sql`at >= ${since}`,
    before && sql`at < ${before}`,
    after ? sql`(at, source, serial) < (${new Date(Number(ms))}, ${source}, ${serial})` : undefined,
  );
  const { rows } = await db.execute<Found>(sql`
    select source, serial, (extract(epoch from at) * 1000)::bigint as ms,
      participant, "user", "by", summary, type, category, action, details
    from (${AUDIT_SOURCES}) records where ${filters}
    order by at desc, source desc, serial desc limit ${limit + 1}`);
  const items = rows.slice(0, limit).map(({ ms: time, source: from, serial: number, ...record }) => ({
    id: `${time}-${from}-${number}`,
    at: new Date(Number(time)).toISOString(),
    ...record,
  }));
  return { items, after: rows.length > limit ? (items.at(-1)?.id ?? null) : null };
}

/** The categories, or the actions, that records have been stored with. */
export function storedAuditValues(db: Db, column: 'category' | 'action'): Promise<string[]> {
  return distinctValuesOf(db, auditRecords[column]);
}
