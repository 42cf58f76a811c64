import type { ReportListing } from '../schemas/reports.ts';
import { PROCESSES } from './processes.ts';
import { holdsAny, type Session } from './session.ts';

/** The reports that the caller may run. */
export function listReports(session: Session): ReportListing[] {
  return PROCESSES.flatMap(({ reports = [] }) => reports)
    .filter(({ audience }) => holdsAny(session, audience))
    .map(({ audience: _, ...listing }) => listing);
}
