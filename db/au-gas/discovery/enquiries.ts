import { and, arrayContains, eq, gte, lte, or } from 'drizzle-orm';
import type { EnquiryQuery } from '../../../schemas/au-gas/discovery/api.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { appending, writer } from '../../core/bulk.ts';
import { ifGiven } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { selectPage } from '../../core/paging.ts';
import { enquiries } from './tables.ts';

export type EnquiryRow = typeof enquiries.$inferSelect;

export const insertEnquiries: (tx: Db, rows: Omit<EnquiryRow, 'id'>[]) => Promise<void> = writer(
  appending(enquiries),
);

/** Oldest first. A party gets those that it made, and those that were answered in its place. */
export function selectEnquiries(
  db: Db,
  query: EnquiryQuery & { region: Region; party?: string | undefined },
): Promise<Page<EnquiryRow>> {
  const { region, party, from, to, messageId } = query;
  const where = and(
    eq(enquiries.region, region),
    party === undefined
      ? undefined
      : or(eq(enquiries.sender, party), arrayContains(enquiries.networks, [party])),
    ifGiven(gte, enquiries.receivedOn, from),
    ifGiven(lte, enquiries.receivedOn, to),
    ifGiven(eq, enquiries.messageId, messageId),
  );
  return selectPage(db.select().from(enquiries), { by: enquiries.id, first: 'oldest', where }, query);
}
