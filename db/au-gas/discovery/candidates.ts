import { and, eq, inArray, isNull, max, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Candidate, Search } from '../../../schemas/au-gas/discovery/enquiry.ts';
import type { Address } from '../../../schemas/au-gas/registry/details.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Db } from '../../core/connection.ts';
import { holdingOn } from '../registry/standing.ts';
import { addressPart, entries, folded, reads, sites } from '../registry/tables.ts';

function narrowedBy(search: Search): SQL | undefined {
  if ('mirn' in search) return eq(sites.mirn, search.mirn);
  return and(
    ...Object.entries(search.parts).map(([part, values]) =>
      inArray(
        addressPart(sites.details, part as keyof Address),
        values.map((value) => folded(sql`${value}`)),
      ),
    ),
  );
}

/** In order of MIRN. */
export function selectCandidates(
  db: Db,
  { region, today }: { region: Region; today: IsoDate },
  search: Search,
): Promise<Candidate[]> & SQLWrapper {
  const { status, retailer, network, gasZone, meterType } = entries;
  const lastRead = db
    .select({ on: max(reads.to) })
    .from(reads)
    .where(and(eq(reads.mirn, sites.mirn), isNull(reads.replacedAt)));
  return db
    .select({
      mirn: sites.mirn,
      details: sites.details,
      status,
      retailer,
      network,
      gasZone,
      meterType,
      lastReadDate: sql<IsoDate | null>`(${lastRead})`,
    })
    .from(sites)
    .innerJoin(entries, eq(entries.mirn, sites.mirn))
    .where(and(eq(sites.region, region), narrowedBy(search), holdingOn(db, today)))
    .orderBy(sites.mirn);
}
