import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Holding } from '../../../schemas/au-gas/exchange/holding.ts';
import { cases } from '../../core/cases/tables.ts';
import { type Db, inBatches } from '../../core/connection.ts';
import { entries, siteCases, sites } from '../registry/tables.ts';

/** For each MIRN that is in the register. It leaves out the reads, which are most of a site's record. */
export async function loadHoldings(db: Db, mirns: string[]): Promise<Map<string, Holding>> {
  const found = new Map<string, Holding>();
  for (const batch of inBatches(mirns)) {
    const history = await db
      .select({ region: sites.region, entry: entries })
      .from(entries)
      .innerJoin(sites, eq(sites.mirn, entries.mirn))
      .where(inArray(entries.mirn, batch))
      .orderBy(entries.number);
    for (const {
      region,
      entry: { mirn, ...entry },
    } of history) {
      const holding = found.get(mirn) ?? { region, history: [], gaining: [] };
      holding.history.push(entry);
      found.set(mirn, holding);
    }

    const open = await db
      .select({ mirn: siteCases.mirn, incoming: sql<string | null>`${siteCases.state} ->> 'incoming'` })
      .from(siteCases)
      .innerJoin(cases, eq(cases.id, siteCases.caseId))
      .where(and(inArray(siteCases.mirn, batch), eq(cases.open, true)));
    for (const { mirn, incoming } of open) if (incoming) found.get(mirn)?.gaining.push(incoming);
  }
  return found;
}
