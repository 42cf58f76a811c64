import { and, sql } from 'drizzle-orm';
import type { Actor, AuditEntry, AuditRecord, AuditSearch } from '../../../../schemas/core/access/audit.ts';
import type { KeyedPage } from '../../../../schemas/nz-gas/static/queries.ts';
import { AUDIT_SOURCES } from '../../../nz-gas/static/audit-search.ts';
import { appending, writer } from '../../bulk.ts';
import type { Db } from '../../connection.ts';
import { auditRecords } from './tables.ts';

const addRecords = writer(appending(auditRecords));

export function recordAudit(tx: Db, actor: Actor, entries: AuditEntry[]): Promise<void> {
  return addRecords(
    tx,
    entries.map((entry) => ({ ...actor, ...entry })),
  );
}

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
