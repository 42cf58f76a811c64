import { and, arrayContains, count, eq, gt, inArray, isNull, ne, or, type SQL, sql } from 'drizzle-orm';
import { union } from 'drizzle-orm/pg-core';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Holding, Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { cases } from '../../core/cases/tables.ts';
import { among } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { valuesOf } from '../../core/select.ts';
import { holdingOn } from '../registry/standing.ts';
import { entries, sites } from '../registry/tables.ts';

type Holder = Pick<Terms, 'region' | 'failed' | 'transferDay'>;

const ofRetailer = ({ region, failed }: Holder): SQL | undefined =>
  and(eq(sites.region, region), eq(entries.retailer, failed), ne(entries.status, 'Deregistered'));

/** What a retailer holds on the transfer day, less some MIRNs. */
export function countHoldings(db: Db, terms: Holder, except: string[] = []): Promise<Holding[]> {
  const { gasZone, network, smallUse } = entries;
  return db
    .select({ gasZone, network, smallUse, count: count() })
    .from(entries)
    .innerJoin(sites, eq(sites.mirn, entries.mirn))
    .where(
      and(
        ofRetailer(terms),
        holdingOn(db, terms.transferDay),
        sql`${entries.mirn} <> all(${sql.param(except)}::text[])`,
      ),
    )
    .groupBy(gasZone, network, smallUse)
    .orderBy(gasZone, network);
}

export async function mirnsHeld(db: Db, terms: Holder): Promise<string[]> {
  const rows = await db
    .select({ mirn: entries.mirn })
    .from(entries)
    .innerJoin(sites, eq(sites.mirn, entries.mirn))
    .where(and(ofRetailer(terms), holdingOn(db, terms.transferDay)))
    .orderBy(entries.mirn);
  return rows.map(({ mirn }) => mirn);
}

export function knownMirns(db: Db, region: Region, mirns: string[]): Promise<string[]> {
  return valuesOf(db, sites.mirn, and(eq(sites.region, region), among(sites.mirn, mirns)));
}

interface Search {
  /** The processes whose cases and messages count. */
  kinds: string[];
  /** Also the MIRNs that the retailer holds on the transfer day or comes to hold after it. */
  held?: { smallUseOnly: boolean };
  after: string;
  limit: number;
}

/** The next MIRNs, in order, at which a retailer has an open case or may be about to have one. */
export async function mirnsInvolving(
  db: Db,
  terms: Holder,
  { kinds, held, after, limit }: Search,
): Promise<string[]> {
  const { region, failed, transferDay } = terms;
  const inRegion = and(eq(sites.region, region), gt(sites.mirn, after));
  const withCases = db
    .select({ mirn: sites.mirn })
    .from(cases)
    .innerJoin(sites, eq(sites.mirn, cases.subject))
    .where(
      and(inRegion, sql`${cases.open}`, inArray(cases.kind, kinds), arrayContains(cases.viewers, [failed])),
    );
  const everHeld = sql`exists (select from ${entries} where ${entries.retailer} = ${failed} and ${entries.mirn} = ${sites.mirn})`;
  const withMessages = db
    .select({ mirn: sites.mirn })
    .from(messages)
    .innerJoin(sites, eq(sites.mirn, messages.subject))
    .where(
      and(
        inRegion,
        inArray(messages.kind, kinds),
        // An undecided message has not been handed over either, and those have an index.
        isNull(messages.handedOverAt),
        isNull(messages.decidedAt),
        or(eq(messages.sender, failed), everHeld),
      ),
    );
  const ofHolder = and(
    ofRetailer(terms),
    gt(entries.mirn, after),
    held?.smallUseOnly ? sql`${entries.smallUse}` : undefined,
  );
  const withEntry = (dated: SQL | undefined) =>
    db
      .select({ mirn: sites.mirn })
      .from(entries)
      .innerJoin(sites, eq(sites.mirn, entries.mirn))
      .where(and(ofHolder, dated));
  const holdings = held
    ? [withEntry(holdingOn(db, transferDay)), withEntry(gt(entries.effectiveOn, transferDay))]
    : [];
  const rows = await union(withCases, withMessages, ...holdings)
    .orderBy(sql`1`)
    .limit(limit);
  return rows.map(({ mirn }) => mirn);
}
