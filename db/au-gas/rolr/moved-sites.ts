import { and, desc, eq, gte, isNull, lte } from 'drizzle-orm';
import type { ListType } from '../../../schemas/au-gas/rolr/customers.ts';
import { type Consignment, type RolrEvent, subjectOf } from '../../../schemas/au-gas/rolr/event.ts';
import type { MovedSite } from '../../../schemas/au-gas/rolr/files.ts';
import { among } from '../../core/columns.ts';
import { type Db, inBatches } from '../../core/connection.ts';
import { entries, reads, sites } from '../registry/tables.ts';
import { consignments, customers } from './tables.ts';

const PAGE = 2500;

/** What an event has moved, a page at a time. The MIRNs of a page share their network and their new retailer. */
export async function* movedSites(db: Db, event: RolrEvent): AsyncGenerator<[MovedSite, ...MovedSite[]]> {
  const all = await db
    .select()
    .from(consignments)
    .where(eq(consignments.eventId, event.caseId))
    .orderBy(consignments.id);
  for (const consignment of all) {
    for (const mirns of inBatches(consignment.mirns.sort(), PAGE)) {
      const [first, ...rest] = await loadPage(db, event, { ...consignment, mirns });
      if (first) yield [first, ...rest];
    }
  }
}

async function loadPage(
  db: Db,
  { region, failed, transferDay }: RolrEvent,
  { lastResort, mirns }: Consignment,
): Promise<MovedSite[]> {
  const moves = await db
    .selectDistinctOn([entries.mirn])
    .from(entries)
    .where(
      and(
        among(entries.mirn, mirns),
        eq(entries.reason, 'ROLR'),
        eq(entries.retailer, lastResort),
        gte(entries.effectiveOn, transferDay),
      ),
    )
    .orderBy(entries.mirn, entries.number);
  const described = byMirn(await db.select().from(sites).where(among(sites.mirn, mirns)));
  const lastReads = byMirn(
    await db
      .selectDistinctOn([reads.mirn], { mirn: reads.mirn, to: reads.to, index: reads.index })
      .from(reads)
      .where(and(among(reads.mirn, mirns), isNull(reads.replacedAt), lte(reads.to, transferDay)))
      .orderBy(reads.mirn, desc(reads.from)),
  );
  const listed = (list: ListType) =>
    db
      .select({ mirn: customers.mirn, customer: customers.customer })
      .from(customers)
      .where(
        and(
          eq(customers.subject, subjectOf(region, failed)),
          eq(customers.list, list),
          among(customers.mirn, mirns),
        ),
      );
  const [monthly, final] = [byMirn(await listed('T900')), byMirn(await listed('T1010'))];

  return moves.map((entry) => {
    const { mirn } = entry;
    const site = described.get(mirn);
    if (!site) throw new Error(`The register has an entry for ${mirn}, but no site.`);
    return {
      standing: Object.assign(entry, { commissionedOn: site.commissionedOn }),
      inherited: site.inherited,
      details: site.details,
      lastRead: lastReads.get(mirn) ?? null,
      T900: monthly.get(mirn)?.customer ?? null,
      T1010: final.get(mirn)?.customer ?? null,
    };
  });
}

function byMirn<T extends { mirn: string }>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.mirn, row]));
}
