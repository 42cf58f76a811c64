import { and, desc, eq, lt } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { Db } from '../connection.ts';
import { toPage } from '../paging.ts';
import { audit } from './tables.ts';

export async function insertAudit(tx: Db, row: typeof audit.$inferInsert): Promise<void> {
  await tx.insert(audit).values(row);
}

/** Newest first. */
export async function selectAudit(
  db: Db,
  company: string,
  { limit, after }: Paging,
): Promise<Page<typeof audit.$inferSelect>> {
  const rows = await db
    .select()
    .from(audit)
    .where(and(eq(audit.company, company), after === undefined ? undefined : lt(audit.id, after)))
    .orderBy(desc(audit.id))
    .limit(limit + 1);
  return toPage(rows, limit, ({ id }) => id);
}
