import { and, desc, eq, gte, lt, sql } from 'drizzle-orm';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { InboxItem } from '../../../schemas/nz-gas/exchange/api.ts';
import type { Db } from '../../core/connection.ts';
import { toPage } from '../../core/paging.ts';
import { giepInbox as inbox, giepTransfers as transfers } from './tables.ts';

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
export async function selectInbox(
  db: Db,
  owner: string,
  { sender, since, limit, after }: Paging & { sender?: string | undefined; since: Date | undefined },
): Promise<Page<Omit<InboxItem, 'id' | 'arrivedAt'> & { id: number; arrivedAt: Date }>> {
  const rows = await db
    .select({
      id: inbox.id,
      name: inbox.name,
      type: inbox.type,
      sender: transfers.sender,
      size: sql<number>`coalesce(octet_length(${inbox.notice}), ${transfers.size})`,
      arrivedAt: transfers.arrivedAt,
    })
    .from(inbox)
    .innerJoin(transfers, eq(transfers.fileId, inbox.fileId))
    .where(
      and(
        eq(inbox.owner, owner),
        sender === undefined ? undefined : eq(transfers.sender, sender),
        since && gte(transfers.arrivedAt, since),
        after === undefined ? undefined : lt(inbox.id, after),
      ),
    )
    .orderBy(desc(inbox.id))
    .limit(limit + 1);
  return toPage(rows, limit, ({ id }) => id);
}

export async function findInInbox(
  db: Db,
  owner: string,
  id: number,
): Promise<typeof inbox.$inferSelect | undefined> {
  const [row] = await db
    .select()
    .from(inbox)
    .where(and(eq(inbox.owner, owner), eq(inbox.id, id)));
  return row;
}
