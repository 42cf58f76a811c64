import { countBreachedCases } from '../../db/cases/deadlines.ts';
import { type CaseFilter, countCases, type StoredCase, selectCases } from '../../db/cases/views.ts';
import { countingOf } from '../../rules/cases/counting.ts';
import { dueSoonHorizons } from '../../rules/cases/terms.ts';
import { viewOfDeadline } from '../../rules/cases/views.ts';
import { oversees } from '../../rules/market/participants.ts';
import type { CaseQuery, CaseView, CaseViewName, Counting } from '../../schemas/cases/api.ts';
import { IcpIdentifier } from '../../schemas/nz-registry/icp.ts';
import type { Page } from '../../schemas/paging.ts';
import { type Caller, OPERATOR } from '../../schemas/participants.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';

export async function listCases(
  session: Session,
  { limit, after, subject, ...filter }: CaseQuery,
): Promise<Page<CaseView>> {
  const stored = IcpIdentifier.safeParse(subject).data ?? subject;
  const page = await selectCases(
    session.engine.db,
    { ...filter, subject: stored, ...scopeOf(session) },
    { limit, after },
  );
  return { ...page, items: page.items.map((each) => viewOf(session, each)) };
}

export async function findCase(session: Session, id: string): Promise<CaseView | undefined> {
  const { items } = await selectCases(session.engine.db, { id, ...scopeOf(session) }, { limit: 1 });
  return items[0] && viewOf(session, items[0]);
}

export async function getCase(session: Session, id: string): Promise<CaseView> {
  const found = await findCase(session, id);
  if (!found) throw Refusal.because('notFound', `case ${id}`);
  return found;
}

/** For each of the case's deadlines, in their order. */
export async function getCounting(session: Session, id: string): Promise<Counting[]> {
  return (await getCase(session, id)).deadlines.map((deadline) => countingOf(deadline, session.store.market));
}

export function countView(session: Session, view: CaseViewName): Promise<number> {
  if (view === 'breached' && oversees(session.caller)) return countBreachedCases(session.engine.db);
  return countCases(session.engine.db, { view, ...scopeOf(session) });
}

function scopeOf({ caller, store, now }: Session): Pick<CaseFilter, 'viewer' | 'horizons'> {
  return {
    viewer: oversees(caller) ? undefined : caller.code,
    horizons: dueSoonHorizons(store.market, now),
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

function viewOf({ engine, store, caller, now }: Session, whole: StoredCase): CaseView {
  const stored = partSeenBy(caller, whole);
  const { id, kind, subject, stage, open, parties, waitingOn, facts } = stored;
  return {
    id,
    kind,
    subject,
    stage,
    open,
    openedAt: stored.openedAt.toISOString(),
    parties,
    waitingOn,
    stuck: stuckness(stored),
    facts,
    deadlines: stored.deadlines.map((deadline) => viewOfDeadline(deadline, now, store.market)),
    timeline: stored.timeline.map(({ at, type, actor, summary, messageId }) => ({
      at: at.toISOString(),
      type,
      actor,
      summary,
      messageId: messageId === null ? null : String(messageId),
    })),
    ...engine.workflows.locate(store.id, stored),
  };
}

function stuckness({ workflowFault, stall, waitingOn }: StoredCase): CaseView['stuck'] {
  if (workflowFault) return { reason: workflowFault, mustAct: [OPERATOR], workflow: true };
  return stall ? { reason: stall, mustAct: waitingOn, workflow: false } : null;
}
