import { countBreachedCases } from '../../../db/core/cases/deadlines.ts';
import type { Viewer } from '../../../db/core/cases/viewer.ts';
import { type CaseFilter, countCases, type StoredCase, selectCases } from '../../../db/core/cases/views.ts';
import { countingOf } from '../../../rules/core/cases/counting.ts';
import { awaitedDeparted, departureReason, departuresAt } from '../../../rules/core/cases/departure.ts';
import { dueSoonHorizons } from '../../../rules/core/cases/terms.ts';
import { viewOfDeadline } from '../../../rules/core/cases/views.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { ACTED_FOR } from '../../../schemas/core/cases/acting.ts';
import type {
  CaseFilters,
  CaseQuery,
  CaseView,
  CaseViewName,
  Counting,
} from '../../../schemas/core/cases/api.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Departure } from '../../../schemas/core/cases/kinds.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { Refusal } from '../refusal.ts';
import { marketsOverseen, type Session } from '../session.ts';
import { caseKindOf, caseKindsOf, marketOf } from './kinds.ts';

export async function listCases(
  session: Session,
  { limit, after, subject: typed, q, ...filter }: CaseQuery,
): Promise<Page<CaseView>> {
  requireKnownFilters(session, filter);
  const scope = scopeOf(session);
  const { markets } = session.store;
  const subject = typed && (markets.map((each) => each.normaliseSubject?.(typed)).find(Boolean) ?? typed);
  const search = q
    ? { text: q, subjects: markets.flatMap((each) => each.searchSubjects?.(q) ?? []) }
    : undefined;
  const page = await selectCases(
    session.engine.db,
    { ...filter, subject, search, ...scope },
    { limit, after },
  );
  return { ...page, items: page.items.map((each) => viewOf(session, each, scope)) };
}

/** A mistyped code would select nothing, which would read as no cases. */
export function requireKnownFilters({ store }: Session, filters: CaseFilters): void {
  const kinds = caseKindsOf(store.markets);
  const known = {
    market: store.markets.map(({ id }) => id),
    kind: distinct(kinds.map(({ kind }) => kind)),
    party: [
      ...store.refData.participants.map(({ code }) => code),
      ...kinds.flatMap(({ builtInParties = [] }) => builtInParties),
    ].sort(),
  };
  for (const field of ['market', 'kind', 'party'] as const) {
    const given = filters[field];
    if (given === undefined || known[field].includes(given)) continue;
    const unknown = fault(GENERAL_FAULTS.unknownReference, field, given);
    throw new Refusal('invalid', [{ ...unknown, remedy: `Use one of ${known[field].join(', ')}.` }]);
  }
}

export async function findCase(session: Session, id: string): Promise<CaseView | undefined> {
  const scope = scopeOf(session);
  const { items } = await selectCases(session.engine.db, { id, ...scope }, { limit: 1 });
  return items[0] && viewOf(session, items[0], scope);
}

export async function getCase(session: Session, id: string): Promise<CaseView> {
  const found = await findCase(session, id);
  if (!found) throw Refusal.because('notFound', `case ${id}`);
  const kind = caseKindOf(marketOf(session.store.markets, found), found.kind);
  return kind?.completeView?.(session, found) ?? found;
}

/** For each of the case's deadlines, in their order. */
export async function getCounting(session: Session, id: string): Promise<Counting[]> {
  return (await getCase(session, id)).deadlines.map((deadline) =>
    countingOf(deadline, session.store.refData),
  );
}

export function countView(session: Session, view: CaseViewName, market?: string): Promise<number> {
  if (view === 'breached' && !market && !viewerOf(session)) return countBreachedCases(session.engine.db);
  return countCases(session.engine.db, { view, market, ...scopeOf(session) });
}

/** Undefined for a caller that sees every case of every market. */
export function viewerOf(session: Session): Viewer | undefined {
  const oversees = marketsOverseen(session);
  return oversees.length < session.store.markets.length ? { code: session.caller.code, oversees } : undefined;
}

/** The viewer's code, or undefined if it sees every case of the market. */
export function partyIn(market: string, viewer: Viewer | undefined): string | undefined {
  return viewer?.oversees.includes(market) ? undefined : viewer?.code;
}

type Scope = Required<Pick<CaseFilter, 'horizons' | 'departures'>> & Pick<CaseFilter, 'viewer'>;

function scopeOf(session: Session): Scope {
  const { store, now } = session;
  return {
    viewer: viewerOf(session),
    horizons: dueSoonHorizons(store.refData, now),
    departures: departuresAt(store.markets, store.refData, now),
  };
}

/** A member of a case sees nothing in it that concerns another, and no participant sees the operator's notes. */
function partSeenBy(viewer: Viewer | undefined, whole: StoredCase): StoredCase {
  const own = partyIn(whole.market, viewer);
  if (!own) return whole;
  const others = whole.members.includes(own) ? whole.members.filter((code) => code !== own) : [];
  const seen = (code: string | null | undefined): boolean => !code || !others.includes(code);
  return {
    ...whole,
    parties: Object.fromEntries(Object.entries(whole.parties).filter(([, code]) => seen(code))),
    waitingOn: whole.waitingOn.filter(seen),
    deadlines: whole.deadlines.filter(({ owedBy }) => seen(owedBy)),
    timeline: whole.timeline.filter(({ concerns }) => concerns !== OPERATOR && seen(concerns)),
  };
}

function viewOf({ engine, store, now }: Session, whole: StoredCase, { viewer, departures }: Scope): CaseView {
  const stored = partSeenBy(viewer, whole);
  const { id, market, kind, subject, stage, open, parties, waitingOn, facts } = stored;
  return {
    id,
    market,
    kind,
    subject,
    stage,
    open,
    closable: open && !caseKindOf(marketOf(store.markets, stored), kind)?.endsByItself,
    openedAt: stored.openedAt.toISOString(),
    parties,
    waitingOn,
    stuck: stuckness(stored, departures),
    facts,
    deadlines: stored.deadlines.map((deadline) => viewOfDeadline(deadline, now, store.refData)),
    timeline: viewOfTimeline(stored.timeline),
    ...engine.workflows.locate(store.id, stored),
  };
}

/** A message that the operator sent for a participant is shown as the operator's. */
function viewOfTimeline(entries: TimelineEntry[]): CaseView['timeline'] {
  const actedIn = entries.filter(({ type }) => type === ACTED_FOR).map(({ messageId }) => messageId);
  return entries.map(({ at, type, actor, summary, messageId }) => {
    const entry = { at: at.toISOString(), type, actor, summary, messageId: null };
    // A caller may read any message that its timeline links to. So the operator's entry has no link, and the
    // process's own entry for the message decides who may read it.
    if (messageId === null || type === ACTED_FOR) return entry;
    const sender = actedIn.includes(messageId) ? `${OPERATOR} for ${actor}` : actor;
    return { ...entry, actor: sender, messageId: String(messageId) };
  });
}

function stuckness(stored: StoredCase, departures: Departure[]): CaseView['stuck'] {
  const { workflowFault, stall, waitingOn } = stored;
  if (workflowFault) return { reason: workflowFault, mustAct: [OPERATOR], workflow: true };
  const departed = awaitedDeparted(stored, departures);
  if (departed.length > 0)
    return { reason: departureReason(departed), mustAct: [OPERATOR], workflow: false, departed };
  return stall ? { reason: stall, mustAct: waitingOn, workflow: false } : null;
}
