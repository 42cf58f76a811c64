import { and, eq, gte, sql } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { InboxItem } from '../../../schemas/nz-gas/exchange/api.ts';
import { ifGiven } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { selectPage } from '../../core/paging.ts';
import { findRow } from '../../core/select.ts';
import { giepInbox as inbox, giepTransfers as transfers } from './tables.ts';

type InboxRow = typeof inbox.$inferSelect;

/** GI-030 step 4a: nothing is overwritten, so a name that is taken gets a number. Gives the name. */
export async function putInInbox(tx: Db, item: typeof inbox.$inferInsert): Promise<string> {
  for (let copy = 0; ; copy += 1) {
    const name = copy === 0 ? item.name : `${item.name}.${copy}`;
    const put = await tx
      .insert(inbox)
      .values({ ...item, name })
      .onConflictDoNothing()
      .returning({ id: inbox.id });
    if (put.length > 0) return name;
  }
}

/** Newest first. */
export function selectInbox(
  db: Db,
  owner: string,
  { sender, since, ...paging }: Paging & { sender?: string | undefined; since: Date | undefined },
): Promise<Page<Omit<InboxItem, 'id' | 'arrivedAt'> & { id: number; arrivedAt: Date }>> {
  const select = db
    .select({
      id: inbox.id,
      name: inbox.name,
      type: inbox.type,
      sender: transfers.sender,
      size: sql<number>`coalesce(octet_length(${inbox.notice}), ${transfers.size})`,
      arrivedAt: transfers.arrivedAt,
    })
    .from(inbox)
    .innerJoin(transfers, eq(transfers.fileId, inbox.fileId));
  const where = and(
    eq(inbox.owner, owner),
    ifGiven(eq, transfers.sender, sender),
    ifGiven(gte, transfers.arrivedAt, since),
  );
  return selectPage(select, { by: inbox.id, first: 'newest', where }, paging);
}

export function findInInbox(db: Db, owner: string, id: number): Promise<InboxRow | undefined> {
  return findRow(db, inbox, eq(inbox.owner, owner), eq(inbox.id, id));
}
