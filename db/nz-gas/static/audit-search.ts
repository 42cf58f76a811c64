import { type SQL, sql } from 'drizzle-orm';
import { auditRecords } from '../../core/access/audit-records/tables.ts';
import { mail } from '../../core/mailbox/tables.ts';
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

export const AUDIT_SOURCES: SQL = sql.join([RECORDS, UPLOADS, DELIVERIES, NOTIFICATIONS], sql` union all `);
