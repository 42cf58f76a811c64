import type { Db } from '../../../db/core/connection.ts';
import { insertMessages } from '../../../db/core/inbox/messages.ts';
import { refuseAsEnded } from '../../../rules/core/cases/closure.ts';
import type { Case } from '../../../schemas/core/cases/case.ts';
import { CLOSURE, CloseRequest, type Closure } from '../../../schemas/core/cases/closure.ts';
import { CASE_FAULTS } from '../../../schemas/core/cases/faults.ts';
import type { Arrival, Receipt } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { audit } from '../access/audit.ts';
import { receiveMessage } from '../inbox/receive.ts';
import { inboxRow } from '../inbox/store.ts';
import { invalid, orRefuse } from '../refusal.ts';
import { operatorName, requireRole, type Session } from '../session.ts';
import { getCase } from './cases.ts';
import { caseKindOf, marketOf } from './kinds.ts';

type Closing = Pick<Case, 'id' | 'kind' | 'subject' | 'market'>;

/** Sends the order to close a case. Its process decides it in turn with the subject's other messages. */
export async function closeCase(session: Session, caseId: string, request: unknown): Promise<Receipt> {
  requireRole(session, [OPERATOR]);
  const { reason } = orRefuse(validate(CloseRequest, request));
  const found = await getCase(session, caseId);
  if (!found.open) orRefuse(refuseAsEnded({ caseId }));
  const endsByItself = caseKindOf(marketOf(session.store.markets, found), found.kind)?.endsByItself;
  if (endsByItself) throw invalid(CASE_FAULTS.endsByItself, null, endsByItself);
  return receiveMessage(session, found.kind, closureOf(session, found, reason), undefined, (tx, id) =>
    auditClosure(tx, session, found, reason, id),
  );
}

/** Stores the order in the caller's transaction, and leaves it to the relay to hand over. */
export async function queueClosure(tx: Db, session: Session, found: Closing, reason: string): Promise<void> {
  const origin = { kind: found.kind, sender: OPERATOR, receivedAt: session.now };
  const [id] = await insertMessages(tx, [inboxRow(closureOf(session, found, reason), origin)]);
  await auditClosure(tx, session, found, reason, id);
}

function closureOf(session: Session, { id: caseId, subject, market }: Closing, reason: string): Arrival {
  const body: Closure = { caseId, reason, by: operatorName(session) };
  const { closureEnvelope: envelope } = marketOf(session.store.markets, { market });
  return { type: CLOSURE, subject, body, raw: JSON.stringify(body), envelope };
}

function auditClosure(
  tx: Db,
  session: Session,
  { id }: Closing,
  reason: string,
  message?: number,
): Promise<void> {
  return audit(tx, session, `${id}: Ordered it closed, in message ${message}: ${reason}`);
}
