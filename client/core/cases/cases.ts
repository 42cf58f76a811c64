import { countBreachedCases } from '../../../db/core/cases/deadlines.ts';
import { type CaseFilter, countCases, type StoredCase, selectCases } from '../../../db/core/cases/views.ts';
import { countingOf } from '../../../rules/core/cases/counting.ts';
import { awaitedDeparted, departureReason, departuresOn } from '../../../rules/core/cases/departure.ts';
import { dueSoonHorizons } from '../../../rules/core/cases/terms.ts';
import { viewOfDeadline } from '../../../rules/core/cases/views.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import { ACTED_FOR } from '../../../schemas/core/cases/acting.ts';
import type {
  CaseFilters,
  CaseQuery,
  CaseView,
  CaseViewName,
  Counting,
} from '../../../schemas/core/cases/api.ts';
import type { TimelineEntry } from '../../../schemas/core/cases/case.ts';
import { CASE_KINDS, type Departure } from '../../../schemas/core/cases/kinds.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { type Caller, OPERATOR } from '../../../schemas/core/participants.ts';
import { AGENT } from '../../../schemas/nz-gas/allocation/codes.ts';
import { IcpIdentifier } from '../../../schemas/nz-gas/registry/icp.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { withTextAsSent } from './text-as-sent.ts';

export async function listCases(
  session: Session,
  { limit, after, subject, ...filter }: CaseQuery,
): Promise<Page<CaseView>> {
  requireKnownFilters(session, filter);
  const scope = scopeOf(session);
  const stored = IcpIdentifier.safeParse(subject).data ?? subject;
  const page = await selectCases(
    session.engine.db,
    { ...filter, subject: stored, ...scope },
    { limit, after },
  );
  return { ...page, items: page.items.map((each) => viewOf(session, each, scope.departures)) };
}

/** A mistyped code would select nothing, which would read as no cases. */
export function requireKnownFilters({ store }: Session, filters: CaseFilters): void {
  const known = {
    market: store.markets.map(({ id }) => id),
    party: [...store.refData.participants.map(({ code }) => code), AGENT].sort(),
  };
  for (const field of ['market', 'party'] as const) {
    const given = filters[field];
    if (given === undefined || known[field].includes(given)) continue;
    const unknown = fault(GENERAL_FAULTS.unknownReference, field, given);
    throw new Refusal('invalid', [{ ...unknown, remedy: `Use one of ${known[field].join(', ')}.` }]);
  }
}

export async function findCase(session: Session, id: string): Promise<CaseView | undefined> {
  const scope = scopeOf(session);
  const { items } = await selectCases(session.engine.db, { id, ...scope }, { limit: 1 });
  return items[0] && viewOf(session, items[0], scope.departures);
}

export async function getCase(session: Session, id: string): Promise<CaseView> {
  const found = await findCase(session, id);
  if (!found) throw Refusal.because('notFound', `case ${id}`);
  return withTextAsSent(session, found);
}

/** For each of the case's deadlines, in their order. */
export async function getCounting(session: Session, id: string): Promise<Counting[]> {
  return (await getCase(session, id)).deadlines.map((deadline) =>
    countingOf(deadline, session.store.refData),
  );
}

export function countView(session: Session, view: CaseViewName, market?: string): Promise<number> {
  if (view === 'breached' && !market && oversees(session.caller))
    return countBreachedCases(session.engine.db);
  return countCases(session.engine.db, { view, market, ...scopeOf(session) });
}

function scopeOf({
  caller,
  store,
  now,
  today,
}: Session): Required<Pick<CaseFilter, 'horizons' | 'departures'>> & Pick<CaseFilter, 'viewer'> {
  return {
    viewer: oversees(caller) ? undefined : caller.code,
    horizons: dueSoonHorizons(store.refData, now),
    departures: departuresOn(store.refData, today),
  };
}

/** A member of a case sees nothing in it that concerns another, and no participant sees the operator's notes. */
function partSeenBy(caller: Caller, whole: StoredCase): StoredCase {
  if (oversees(caller)) return whole;
  const others = whole.members.includes(caller.code)
    ? whole.members.filter((code) => code !== caller.code)
    : [];
  const seen = (code: string | null | undefined): boolean => !code || !others.includes(code);
  return {
    ...whole,
    parties: Object.fromEntries(Object.entries(whole.parties).filter(([, code]) => seen(code))),
    waitingOn: whole.waitingOn.filter(seen),
    deadlines: whole.deadlines.filter(({ owedBy }) => seen(owedBy)),
    timeline: whole.timeline.filter(({ concerns }) => concerns !== OPERATOR && seen(concerns)),
  };
}

function viewOf(
  { engine, store, caller, now }: Session,
  whole: StoredCase,
  departures: Departure[],
): CaseView {
  const stored = partSeenBy(caller, whole);
  const { id, market, kind, subject, stage, open, parties, waitingOn, facts } = stored;
  return {
    id,
    market,
    kind,
    subject,
    stage,
    open,
    closable: open && !CASE_KINDS[kind]?.endsByItself,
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
    // Whoever sees a link can read the message, so only the process's own entry decides who does.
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
