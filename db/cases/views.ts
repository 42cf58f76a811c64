import { and, arrayContains, desc, eq, inArray, isNotNull, lt, lte, or, type SQL, sql } from 'drizzle-orm';
import type { CaseViewName } from '../../schemas/cases/api.ts';
import type { TimelineEntry } from '../../schemas/cases/case.ts';
import type { Deadline } from '../../schemas/cases/deadline.ts';
import type { Page, Paging } from '../../schemas/paging.ts';
import type { CalendarId } from '../../schemas/time.ts';
import { type Db, SNAPSHOT } from '../connection.ts';
import { toPage } from '../paging.ts';
import { isBreached, isTicking, withDeadlines } from './deadlines.ts';
import { cases, deadlines, timeline } from './tables.ts';

export type StoredCase = typeof cases.$inferSelect & { deadlines: Deadline[]; timeline: TimelineEntry[] };

export interface CaseFilter {
  id?: string | undefined;
  kind?: string | undefined;
  subject?: string | undefined;
  view?: CaseViewName | undefined;
  /** Only the cases to which this participant is a party. */
  viewer?: string | undefined;
  /** For each calendar, the instant by which a deadline counts as due soon. */
  horizons: [CalendarId, Date][];
}

export function hasDeadline(condition: SQL | undefined): SQL {
  return sql`exists (select from ${deadlines} where ${deadlines.caseId} = ${cases.id} and ${condition})`;
}

function inView(view: CaseViewName, { horizons, viewer }: CaseFilter): SQL | undefined {
  const open = sql`${cases.open}`;
  // Another member's deadline must not put a case in this viewer's list.
  const seen =
    viewer === undefined
      ? undefined
      : or(eq(deadlines.owedBy, viewer), sql`${deadlines.owedBy} <> all(${cases.members})`);
  switch (view) {
    case 'open':
      return open;
    case 'dueSoon': {
      const soon = horizons.map(([id, by]) =>
        and(sql`${deadlines.term}->>'calendar' = ${id}`, lte(deadlines.dueAt, by)),
      );
      return and(open, hasDeadline(and(isTicking, seen, or(...soon))));
    }
    case 'breached':
      return hasDeadline(and(isBreached, seen));
    case 'stuck':
      return and(open, or(isNotNull(cases.stall), isNotNull(cases.workflowFault)));
  }
}

function matching(filter: CaseFilter): SQL | undefined {
  const { id, kind, subject, view, viewer } = filter;
  return and(
    id === undefined ? undefined : eq(cases.id, id),
    kind === undefined ? undefined : eq(cases.kind, kind),
    subject === undefined ? undefined : eq(cases.subject, subject),
    viewer === undefined ? undefined : arrayContains(cases.viewers, [viewer]),
    view && inView(view, filter),
  );
}

export async function countCases(db: Db, filter: CaseFilter): Promise<number> {
  return db.$count(cases, matching(filter));
}

/** Newest first. One snapshot serves all three tables, so a case's parts always agree. */
export function selectCases(db: Db, filter: CaseFilter, { limit, after }: Paging): Promise<Page<StoredCase>> {
  return db.transaction(async (tx) => {
    const rows = await tx
      .select()
      .from(cases)
      .where(and(matching(filter), after === undefined ? undefined : lt(cases.sequence, after)))
      .orderBy(desc(cases.sequence))
      .limit(limit + 1);
    const page = toPage(rows, limit, ({ sequence }) => sequence);
    const items = await withDeadlines(tx, page.items, ({ id }) => id);
    const ids = items.map(({ id }) => id);
    const entries = await tx
      .select()
      .from(timeline)
      .where(inArray(timeline.caseId, ids))
      .orderBy(timeline.at, timeline.id);
    return {
      ...page,
      items: items.map((each) => ({
        ...each,
        timeline: entries.filter(({ caseId }) => caseId === each.id),
      })),
    };
  }, SNAPSHOT);
}
