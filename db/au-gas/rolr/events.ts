import { and, desc, eq, getTableColumns } from 'drizzle-orm';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { RolrEvent, Settlement } from '../../../schemas/au-gas/rolr/event.ts';
import { insertAll } from '../../core/bulk.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { cases } from '../../core/cases/tables.ts';
import { ifGiven } from '../../core/columns.ts';
import type { Db } from '../../core/connection.ts';
import { valuesOf } from '../../core/select.ts';
import { events, settlements } from './tables.ts';

/** Newest first. */
export async function selectEvents(
  db: Db,
  { region, subject, caseId }: { region?: Region; subject?: string; caseId?: string },
): Promise<RolrEvent[]> {
  const rows = await db
    .select(getTableColumns(events))
    .from(events)
    .innerJoin(cases, eq(cases.id, events.caseId))
    .where(
      and(
        ifGiven(eq, events.region, region),
        ifGiven(eq, cases.subject, subject),
        ifGiven(eq, events.caseId, caseId),
      ),
    )
    .orderBy(desc(cases.sequence));
  return withDeadlines(db, rows, (event) => event.caseId);
}

/** Its case, which holds the deadlines, must be saved first. */
export async function saveEvent(tx: Db, { deadlines: _, ...row }: RolrEvent): Promise<void> {
  await tx.insert(events).values(row).onConflictDoUpdate({ target: events.caseId, set: row });
}

export function saveSettlements(tx: Db, eventId: string, made: Settlement[]): Promise<void> {
  const rows = made.map((settlement) => ({ eventId, caseId: settlement.caseId, settlement }));
  return insertAll(tx, settlements, rows);
}

/** In order of MIRN. */
export async function selectSettlements(db: Db, eventId: string): Promise<Settlement[]> {
  const made = await valuesOf(db, settlements.settlement, eq(settlements.eventId, eventId));
  return made.sort((a, b) => a.mirn.localeCompare(b.mirn));
}
