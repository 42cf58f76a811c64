import { and, eq, isNull, or } from 'drizzle-orm';
import type { Incident } from '../../../schemas/nz-gas/allocation/job.ts';
import { appending, writer } from '../../core/bulk.ts';
import type { Db } from '../../core/connection.ts';
import { incidents } from './tables.ts';

const add = writer(appending(incidents));

export function addIncidents(tx: Db, rows: Incident[], foundBy: number | null = null): Promise<void> {
  return add(
    tx,
    rows.map((row) => ({ ...row, foundBy })),
  );
}

export async function deleteIncidentsFoundBy(tx: Db, runId: number): Promise<void> {
  await tx.delete(incidents).where(eq(incidents.foundBy, runId));
}

/**
 * Marks as reported, and returns in order of time, the incidents that no GAR120 has listed. What
 * another run has found is left to that run, which may be held and never published.
 */
export async function takeUnreportedIncidents(tx: Db, reportedBy: number): Promise<Incident[]> {
  const { foundBy } = incidents;
  const due = and(isNull(incidents.reportedBy), or(isNull(foundBy), eq(foundBy, reportedBy)));
  const rows = await tx.update(incidents).set({ reportedBy }).where(due).returning();
  return rows.sort((a, b) => a.at.getTime() - b.at.getTime() || a.id - b.id);
}
