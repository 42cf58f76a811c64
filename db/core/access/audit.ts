import { eq } from 'drizzle-orm';
import type { Actor, AuditEntry } from '../../../schemas/core/access/audit.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { appending, writer } from '../bulk.ts';
import type { Db } from '../connection.ts';
import { selectPage } from '../paging.ts';
import { audit, auditRecords } from './tables.ts';

export async function insertAudit(tx: Db, row: typeof audit.$inferInsert): Promise<void> {
  await tx.insert(audit).values(row);
}

/** Newest first. */
export function selectAudit(
  db: Db,
  company: string,
  paging: Paging,
): Promise<Page<typeof audit.$inferSelect>> {
  const where = eq(audit.company, company);
  return selectPage(db.select().from(audit), { by: audit.id, first: 'newest', where }, paging);
}

const addRecords = writer(appending(auditRecords));

export function recordAudit(tx: Db, actor: Actor, entries: AuditEntry[]): Promise<void> {
  return addRecords(
    tx,
    entries.map((entry) => ({ ...actor, ...entry })),
  );
}
