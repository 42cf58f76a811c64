import { and, arrayContains, eq, gt, gte, lte, or } from 'drizzle-orm';
import type { EnquiryQuery } from '../../../schemas/au-gas/discovery/api.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { appending, writer } from '../../core/bulk.ts';
import type { Db } from '../../core/connection.ts';
import { toPage } from '../../core/paging.ts';
import { enquiries } from './tables.ts';

export type EnquiryRow = typeof enquiries.$inferSelect;

export const insertEnquiries: (tx: Db, rows: Omit<EnquiryRow, 'id'>[]) => Promise<void> = writer(
  appending(enquiries),
);

/** Oldest first. A party gets those that it made, and those that were answered in its place. */
export async function selectEnquiries(
  db: Db,
  {
    region,
    party,
    from,
    to,
    messageId,
    after,
    limit,
  }: EnquiryQuery & { region: Region; party?: string | undefined },
): Promise<Page<EnquiryRow>> {
  const rows = await db
    .select()
    .from(enquiries)
    .where(
      and(
        eq(enquiries.region, region),
        party === undefined
          ? undefined
          : or(eq(enquiries.sender, party), arrayContains(enquiries.networks, [party])),
        from === undefined ? undefined : gte(enquiries.receivedOn, from),
        to === undefined ? undefined : lte(enquiries.receivedOn, to),
        messageId === undefined ? undefined : eq(enquiries.messageId, messageId),
        after === undefined ? undefined : gt(enquiries.id, after),
      ),
    )
    .orderBy(enquiries.id)
    .limit(limit + 1);
  return toPage(rows, limit, ({ id }) => id);
}
