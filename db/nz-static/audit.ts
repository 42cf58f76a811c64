import { and, type Column, desc, eq, gte, lt, type SQL } from 'drizzle-orm';
import type { Actor, AuditEntry, AuditRecord, AuditSearch } from '../../schemas/nz-static/audit.ts';
import type { Page } from '../../schemas/paging.ts';
import { audit } from '../access/tables.ts';
import { type Db, inBatches } from '../connection.ts';
import { toPage } from '../paging.ts';
import { auditFacts } from './tables.ts';

/** Adds to a company's audit trail, and to what QU-040 finds. */
export async function recordAudit(tx: Db, { logon, ...actor }: Actor, entries: AuditEntry[]): Promise<void> {
  for (const batch of inBatches(entries)) {
    const ids = await tx
      .insert(audit)
      .values(batch.map(({ summary }) => ({ ...actor, action: summary })))
      .returning({ id: audit.id });
    const facts = batch.map(({ summary: _, ...rest }, at) => ({
      ...rest,
      logon,
      auditId: Number(ids[at]?.id),
    }));
    await tx.insert(auditFacts).values(facts);
  }
}

const is = (column: Column, value: string | undefined): SQL | undefined =>
  value === undefined ? undefined : eq(column, value);

/** Newest first. */
export async function selectAuditRecords(
  db: Db,
  search: AuditSearch,
  { since, before }: Record<'since' | 'before', Date | undefined>,
): Promise<Page<AuditRecord>> {
  const { type, category, action, logon: user, details } = auditFacts;
  const { id, at, company: participant, by, action: summary } = audit;
  const rows = await db
    .select({ id, at, participant, user, by, summary, type, category, action, details })
    .from(audit)
    .innerJoin(auditFacts, eq(auditFacts.auditId, id))
    .where(
      and(
        is(type, search.type),
        is(category, search.category),
        is(action, search.action),
        is(participant, search.participant),
        is(user, search.user?.toLowerCase()),
        since && gte(at, since),
        before && lt(at, before),
        search.after === undefined ? undefined : lt(id, search.after),
      ),
    )
    .orderBy(desc(id))
    .limit(search.limit + 1);
  const page = toPage(rows, search.limit, (row) => row.id);
  return {
    ...page,
    items: page.items.map((row) => ({ ...row, id: String(row.id), at: row.at.toISOString() })),
  };
}
