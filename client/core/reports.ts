import type { ReportListing } from '../../schemas/core/reports.ts';
import { processesOf } from './market.ts';
import { asFormerHolder, holdsAny, type Session } from './session.ts';

/** The reports that the caller may run, or could while it held a role. */
export function listReports(session: Session): ReportListing[] {
  return processesOf(session.store.markets)
    .flatMap(({ reports = [] }) => reports)
    .filter(({ audience }) => holdsAny(asFormerHolder(session), audience))
    .map(({ audience: _, ...listing }) => listing);
}
