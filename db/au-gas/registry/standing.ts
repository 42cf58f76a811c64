import { and, eq, getTableColumns, gt, like, lte, notExists, or, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { StandingRow } from '../../../schemas/au-gas/registry/site.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Db } from '../../core/connection.ts';
import { entries, sites } from './tables.ts';

/** Picks, of each MIRN's entries, the one that holds on a gas day. */
export function holdingOn(db: Db, day: IsoDate): SQL | undefined {
  const later = alias(entries, 'later');
  const overrides = db
    .select({ number: later.number })
    .from(later)
    .where(
      and(
        eq(later.mirn, entries.mirn),
        lte(later.effectiveOn, day),
        sql`(${later.effectiveOn}, ${later.number}) > (${entries.effectiveOn}, ${entries.number})`,
      ),
    );
  return and(lte(entries.effectiveOn, day), notExists(overrides));
}

interface StandingFilter {
  region: Region;
  on: IsoDate;
  /** Only the MIRNs of which this participant is the retailer or the network operator on the day. */
  party?: string | undefined;
  /** Letters and digits that the MIRN starts with. */
  start?: string | undefined;
  after?: string | undefined;
  limit: number;
}

/** In order of MIRN. */
export function selectStanding(
  db: Db,
  { region, on, party, start, after, limit }: StandingFilter,
): Promise<StandingRow[]> {
  return db
    .select({ ...getTableColumns(entries), commissionedOn: sites.commissionedOn })
    .from(entries)
    .innerJoin(sites, eq(sites.mirn, entries.mirn))
    .where(
      and(
        eq(sites.region, region),
        holdingOn(db, on),
        party === undefined ? undefined : or(eq(entries.retailer, party), eq(entries.network, party)),
        start === undefined ? undefined : like(entries.mirn, `${start}%`),
        // Said of both tables, so that neither is scanned from its start for each page.
        after === undefined ? undefined : and(gt(entries.mirn, after), gt(sites.mirn, after)),
      ),
    )
    .orderBy(entries.mirn)
    .limit(limit);
}
