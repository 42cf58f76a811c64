import type { ReportListing } from '../../schemas/core/reports.ts';
import { reportEntriesOf } from './runs/reports.ts';
import { asFormerHolder, holdsAny, inMarket, type Session } from './session.ts';

/** The reports that the caller may read, or could while it held a role. */
export function listReports(session: Session): ReportListing[] {
  return session.store.markets.flatMap((market) => {
    const reader = asFormerHolder(inMarket(session, market.id));
    const own = market.processes
      .flatMap(({ reports = [] }) => reports)
      .filter((entry) => (entry.market ?? market.id) === market.id);
    // A process's entry replaces a calculation's with the same code.
    const ofRuns = reportEntriesOf(market).filter(({ code }) => !own.some((entry) => entry.code === code));
    return [...ofRuns, ...own]
      .filter(({ audience }) => holdsAny(reader, audience))
      .map(({ audience: _, ...listing }) => ({ ...listing, market: market.id }));
  });
}
