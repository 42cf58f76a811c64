import type { ReportListing } from '../../schemas/core/reports.ts';
import { reportEntriesOf } from './runs/reports.ts';
import { asFormerHolder, holdsAny, inMarket, type Session } from './session.ts';

/** The reports that the caller may read, or could while it held a role. */
export function listReports(session: Session): ReportListing[] {
  return session.store.markets.flatMap((market) => {
    const reader = asFormerHolder(inMarket(session, market.id));
    const declared = [...reportEntriesOf(market), ...market.processes.flatMap(({ reports = [] }) => reports)];
    // A process's entry replaces a calculation's with the same code.
    return [...new Map(declared.map((entry) => [entry.code, entry])).values()]
      .filter(({ audience }) => holdsAny(reader, audience))
      .map(({ audience: _, ...listing }) => ({ ...listing, market: market.id }));
  });
}
