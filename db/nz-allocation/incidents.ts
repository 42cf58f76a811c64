import { eq, isNull } from 'drizzle-orm';
import type { Incident } from '../../schemas/nz-allocation/job.ts';
import { type Db, inBatches } from '../connection.ts';
import { incidents } from './tables.ts';

export async function addIncidents(tx: Db, rows: Incident[], foundBy: number | null = null): Promise<void> {
  for (const batch of inBatches(rows))
    await tx.insert(incidents).values(batch.map((row) => ({ ...row, foundBy })));
}

export async function deleteIncidentsFoundBy(tx: Db, runId: number): Promise<void> {
  await tx.delete(incidents).where(eq(incidents.foundBy, runId));
}

/** Marks as reported, and returns in order of time, the incidents that no GAR120 has listed. */
export async function takeUnreportedIncidents(tx: Db, reportedBy: number): Promise<Incident[]> {
  const rows = await tx.update(incidents).set({ reportedBy }).where(isNull(incidents.reportedBy)).returning();
  return rows.sort((a, b) => a.at.getTime() - b.at.getTime() || a.id - b.id);
}
