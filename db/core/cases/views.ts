import { and, arrayContains, eq, inArray, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import type { CaseViewName } from '../../../schemas/core/cases/api.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { Departure } from '../../../schemas/core/cases/kinds.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import { ifGiven } from '../columns.ts';
import { type Db, SNAPSHOT } from '../connection.ts';
import { toPage } from '../paging.ts';
import { dueBy, isBreached, isTicking, withDeadlines } from './deadlines.ts';
import { heldUpByDeparture, isShown } from './departure.ts';
import { newestCases, newestOfUnknownShare } from './newest.ts';
import { cases, deadlines, timeline } from './tables.ts';
import { isCaseSeenBy, isPartSeenBy, type Viewer } from './viewer.ts';

export type StoredCase = typeof cases.$inferSelect & { deadlines: Deadline[]; timeline: TimelineEntry[] };

export interface CaseFilter {
  id?: string | undefined;
  market?: string | undefined;
  kind?: string | undefined;
  subject?: string | undefined;
  view?: CaseViewName | undefined;
  party?: string | undefined;
  /** Text that is a case's id or subject, and the markets' queries for other subjects that it finds. */
  search?: { text: string; subjects: SQL[] } | undefined;
  viewer?: Viewer | undefined;
  /** For each calendar, the instant by which a deadline counts as due soon. */
  horizons: [CalendarId, Date][];
  /** Who lacks which role today, for the `stuck` view. */
  departures?: Departure[];
}

export function hasDeadline(condition: SQL | undefined): SQL {
  return sql`exists (select from ${deadlines} where ${deadlines.caseId} = ${cases.id} and ${condition})`;
}

const isOverdue = and(isBreached, isNull(deadlines.settledAt));

/** The oldest overdue deadline of each party in each open case. */
export async function oldestOverdue(
  db: Db,
  { viewer, market }: Pick<CaseFilter, 'viewer' | 'market'>,
): Promise<Deadline[]> {
  const rows = await db
    .selectDistinctOn([deadlines.caseId, deadlines.owedBy], { deadlines })
    .from(deadlines)
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(
      and(
        matching({ viewer, market, view: 'open', horizons: [] }),
        isOverdue,
        isPartSeenBy(viewer, deadlines.owedBy),
      ),
    )
    .orderBy(deadlines.caseId, deadlines.owedBy, deadlines.dueAt);
  return rows.map((row) => row.deadlines);
}

function inView(view: CaseViewName, { horizons, viewer, departures = [] }: CaseFilter): SQL | undefined {
  const open = sql`${cases.open}`;
  // Another member's deadline must not put a case in this viewer's list.
  const seen = isPartSeenBy(viewer, deadlines.owedBy);
  switch (view) {
    case 'open':
      return open;
    case 'dueSoon':
      return and(open, hasDeadline(and(isTicking, seen, dueBy(horizons))));
    case 'overdue':
      return and(open, hasDeadline(and(isOverdue, seen)));
    case 'breached':
      return hasDeadline(and(isBreached, seen));
    case 'stuck':
      return and(
        open,
        or(isNotNull(cases.stall), isNotNull(cases.workflowFault), heldUpByDeparture(departures, viewer)),
      );
  }
}

/** A union, because no index can serve an `or` that holds a subquery. */
function foundBy({ text, subjects }: NonNullable<CaseFilter['search']>): SQL {
  const found = sql.join([sql`select ${text}::text`, ...subjects], sql` union `);
  return sql`${cases.id} in (select ${text.toUpperCase()}::text
    union select id from ${cases} where subject in (${found}))`;
}

function matching(filter: CaseFilter): SQL | undefined {
  const { id, market, kind, subject, view, viewer, party, search } = filter;
  return and(
    ifGiven(eq, cases.id, id),
    ifGiven(eq, cases.market, market),
    ifGiven(eq, cases.kind, kind),
    ifGiven(eq, cases.subject, subject),
    isCaseSeenBy(viewer),
    party === undefined ? undefined : and(arrayContains(cases.viewers, [party]), isPartSeenBy(viewer, party)),
    search && foundBy(search),
    view && inView(view, filter),
  );
}

export async function countCases(db: Db, filter: CaseFilter): Promise<number> {
  return db.$count(cases, matching(filter));
}

function spansParticipantsHistory({ id, subject, search, view, viewer, party }: CaseFilter): boolean {
  const isNarrow = (id ?? subject ?? search) !== undefined || (view !== undefined && view !== 'breached');
  return !isNarrow && (viewer ?? party) !== undefined;
}

/** Newest first. One snapshot serves all three tables, so a case's parts always agree. */
export function selectCases(db: Db, filter: CaseFilter, { limit, after }: Paging): Promise<Page<StoredCase>> {
  return db.transaction(async (tx) => {
    const newest = spansParticipantsHistory(filter) ? newestOfUnknownShare : newestCases;
    const rows = await newest(tx, matching(filter), limit + 1, after);
    const page = toPage(rows, limit, ({ sequence }) => sequence);
    const items = await withDeadlines(tx, page.items, ({ id }) => id);
    const ids = items.map(({ id }) => id);
    const entries = await tx
      .select()
      .from(timeline)
      .where(and(inArray(timeline.caseId, ids), isShown))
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
