import { openCasesAt } from '../../../db/core/cases/departure.ts';
import { addToTimelines } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import { departedParties, departuresOn } from '../../../rules/core/cases/departure.ts';
import { holdsRole, rolesOn } from '../../../rules/core/reference/participants.ts';
import { ACTED_FOR, ACTING_FOR_HEADER } from '../../../schemas/core/cases/acting.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import { CASE_KINDS, HANDOVERS } from '../../../schemas/core/cases/kinds.ts';
import { type FaultKind, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { OPERATOR, type Role } from '../../../schemas/core/participants.ts';
import { audit } from '../access/audit.ts';
import { Refusal, type RefusalReason } from '../refusal.ts';
import { operatorName, requireRight, requireRole, type Session } from '../session.ts';

function refusal(reason: RefusalReason, kind: FaultKind, detail: string): Refusal {
  return new Refusal(reason, [fault(kind, ACTING_FOR_HEADER, detail)]);
}

/**
 * The operator's session for sending one message, which needs one of some roles, as a participant that has
 * lost its own. `receiveMessage` then checks that the message is one that the operator may send for it.
 */
export function actForDeparted(
  session: Session,
  code: string,
  reason: string,
  roles: readonly Role[],
): Session {
  requireRole(session, [OPERATOR]);
  requireRight(session, 'operations');
  const { store, today } = session;
  if (!store.refData.participants.some((each) => each.code === code))
    throw refusal('invalid', GENERAL_FAULTS.unknownReference, code);
  const held = rolesOn(store.refData, code, today);
  if (roles.every((role) => held.includes(role))) throw stillHoldsRole(code);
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

async function casesActedIn({ engine, store, caller, today }: Session, arrival: Arrival): Promise<string[]> {
  const { code } = caller;
  const { type, parts } = arrival;
  const handedOver = HANDOVERS[type];
  const kinds = Object.keys(CASE_KINDS).filter((kind) => CASE_KINDS[kind]?.operatorMaySend.includes(type));
  if (!handedOver && kinds.length === 0) throw refusal('forbidden', CASE_FAULTS.notForOperator, type);
  if (arrival.faults) throw new Refusal('invalid', arrival.faults);
  if (handedOver) {
    if (holdsRole(store.refData, code, handedOver, today)) throw stillHoldsRole(code);
    return [];
  }

  const departures = departuresOn(store.refData, today);
  const subjects = (parts ?? [arrival]).flatMap(({ subject, faults }) => (subject && !faults ? subject : []));
  const open = await openCasesAt(engine.intake, subjects);
  return subjects.flatMap((subject) => {
    const own = open.filter(
      (each) =>
        each.subject === subject && kinds.includes(each.kind) && Object.values(each.parties).includes(code),
    );
    if (own.length === 0) throw refusal('invalid', CASE_FAULTS.noOpenCase, `${code} at ${subject}`);
    const left = own.filter((each) => departedParties(each, departures).includes(code));
    if (left.length === 0) throw stillHoldsRole(code);
    return left.map(({ id }) => id);
  });
}

function stillHoldsRole(code: string): Refusal {
  return refusal('forbidden', CASE_FAULTS.stillHoldsRole, `${code} can still act for itself`);
}
