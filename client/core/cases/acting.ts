import { openCasesAt } from '../../../db/core/cases/departure.ts';
import { addToTimelines } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import { departedParties, departuresAt } from '../../../rules/core/cases/departure.ts';
import { ACTED_FOR, ACTING_FOR_HEADER } from '../../../schemas/core/cases/acting.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import { type FaultKind, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { OPERATOR, type Role } from '../../../schemas/core/participants.ts';
import { audit } from '../access/audit.ts';
import type { ClientMarket } from '../market.ts';
import { Refusal, type RefusalReason } from '../refusal.ts';
import { operatorName, requireRight, requireRole, rolesHeld, type Session } from '../session.ts';
import type { CaseKind } from './hooks.ts';
import { caseKindOf, caseKindsOf, marketOf } from './kinds.ts';

function refusal(reason: RefusalReason, kind: FaultKind, detail: string): Refusal {
  return new Refusal(reason, [fault(kind, ACTING_FOR_HEADER, detail)]);
}

/**
 * Gives the operator a session as a participant whose role has ended, with the `roles` that a route needs.
 * `receiveMessage` then checks that the message is one that the operator may send for it.
 */
export function actForDeparted(
  session: Session,
  code: string,
  reason: string,
  roles: readonly Role[],
): Session {
  requireRole(session, [OPERATOR]);
  requireRight(session, 'operations');
  const { store } = session;
  if (!store.refData.participants.some((each) => each.code === code))
    throw refusal('invalid', GENERAL_FAULTS.unknownReference, code);
  const held = rolesHeld(session, code).rolesByMarket;
  const hasLostOne = (market: ClientMarket): boolean =>
    roles.some((role) => market.roles.includes(role) && !held[market.id]?.includes(role));
  if (!(session.scope ?? store.markets).some(hasLostOne)) throw stillHoldsRole(code);
  return { ...session, caller: { code, roles: [...roles] }, acting: { operator: session, reason } };
}

/** Checks a message that the operator sends for a participant, and gives the function that puts this on record. */
export async function admitActing(
  session: Session,
  { operator, reason }: NonNullable<Session['acting']>,
  arrival: Arrival,
): Promise<(tx: Db, messageId: number) => Promise<void>> {
  const { code } = session.caller;
  const caseIds = await casesActedIn(session, arrival);
  return async (tx, messageId) => {
    const summary = `Sent ${arrival.type} as message ${messageId} for ${code}, whose role has ended: ${reason}`;
    const entry = { type: ACTED_FOR, actor: operatorName(operator), concerns: code, summary, messageId };
    const at = session.now;
    await addToTimelines(
      tx,
      caseIds.map((caseId) => ({ ...entry, caseId, at })),
    );
    const action = `${caseIds.join(', ') || arrival.subject}: ${summary}`;
    for (const company of [OPERATOR, code]) await audit(tx, operator, action, company);
  };
}

async function casesActedIn(session: Session, arrival: Arrival): Promise<string[]> {
  const { engine, store, caller, now, scope = store.markets } = session;
  const { code } = caller;
  const { type, parts } = arrival;
  const takesIt = (kind: CaseKind | undefined): boolean => kind?.operatorMaySend?.includes(type) ?? false;
  const handovers = scope.flatMap(({ id, handovers }) =>
    handovers?.[type] ? { id, role: handovers[type] } : [],
  );
  if (handovers.length === 0 && !caseKindsOf(store.markets).some(takesIt))
    throw refusal('forbidden', CASE_FAULTS.notForOperator, type);
  if (arrival.faults) throw new Refusal('invalid', arrival.faults);
  const held = rolesHeld(session, code).rolesByMarket;
  if (handovers.some(({ id, role }) => held[id]?.includes(role))) throw stillHoldsRole(code);
  if (handovers.length > 0) return [];

  const departures = departuresAt(store.markets, store.refData, now);
  const subjects = (parts ?? [arrival]).flatMap(({ subject, faults }) => (subject && !faults ? subject : []));
  const open = (await openCasesAt(engine.intake, subjects)).filter((each) =>
    takesIt(caseKindOf(marketOf(store.markets, each), each.kind)),
  );
  return subjects.flatMap((subject) => {
    const own = open.filter((each) => each.subject === subject && Object.values(each.parties).includes(code));
    if (own.length === 0) throw refusal('invalid', CASE_FAULTS.noOpenCase, `${code} at ${subject}`);
    const left = own.filter((each) => departedParties(each, departures).includes(code));
    if (left.length === 0) throw stillHoldsRole(code);
    return left.map(({ id }) => id);
  });
}

function stillHoldsRole(code: string): Refusal {
  return refusal('forbidden', CASE_FAULTS.stillHoldsRole, `${code} can still act for itself`);
}
