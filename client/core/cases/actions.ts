import { setTimeout as sleep } from 'node:timers/promises';
import { type DeliveryRow, selectDeliveries } from '../../../db/core/cases/deliveries.ts';
import { setWorkflowFault } from '../../../db/core/cases/health.ts';
import { addToTimelines } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import { isAwaitingWakeup, requestWakeups } from '../../../db/core/inbox/relay.ts';
import { contentOf, resendMail, sendMail } from '../../../db/core/mailbox/mail.ts';
import { reminder } from '../../../rules/core/cases/reminders.ts';
import type { CaseView, Delivery, ReminderRequest } from '../../../schemas/core/cases/api.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { audit } from '../access/audit.ts';
import { ringForRelay } from '../engine.ts';
import { isConfidential, ONLY_PARTIES } from '../inbox/confidential.ts';
import { batchRecipients } from '../mailbox/posting.ts';
import { invalid, Refusal } from '../refusal.ts';
import { operatorName, requireRole, type Session } from '../session.ts';
import { getCase, partyIn, viewerOf } from './cases.ts';
import { marketOf } from './kinds.ts';

const RESTART_WAIT_MS = 5000;

/** A participant sees only what was sent to it. */
export async function listDeliveries(session: Session, caseId: string): Promise<Delivery[]> {
  return (await deliveriesOf(session, caseId)).map(({ id, recipient, type, name, sentAt }) => ({
    id: String(id),
    recipient,
    type,
    name,
    sentAt: sentAt.toISOString(),
  }));
}

export async function readDelivery(session: Session, caseId: string, id: number): Promise<Download> {
  const delivery = await deliveryOf(session, caseId, id);
  if (
    delivery.recipient !== session.caller.code &&
    isConfidential(session.store.markets, (await getCase(session, caseId)).kind)
  )
    throw Refusal.because('forbidden', ONLY_PARTIES);
  return contentOf(session.engine.db, delivery);
}

export function addNote(session: Session, caseId: string, text: string): Promise<CaseView> {
  return act(session, caseId, async () => [{ type: 'note', concerns: OPERATOR, summary: text }]);
}

/** Reminds one party that the case waits on, or all of them. */
export function remind(session: Session, caseId: string, { to, note }: ReminderRequest): Promise<CaseView> {
  return act(session, caseId, async (tx, found) => {
    const { subject, waitingOn, deadlines, stuck } = found;
    const parties = waitingOn.filter((code) => code !== OPERATOR && code === (to ?? code));
    if (parties.length === 0) throw invalid(GENERAL_FAULTS.nothingOwed, to ? 'to' : null);
    const mails = parties.map((recipient) => {
      const owed = deadlines.filter(
        ({ owedBy, settledAt, suspended }) => owedBy === recipient && !settledAt && !suspended,
      );
      const why = note ?? (owed.length === 0 ? stuck?.reason : undefined);
      const about = { caseId, subject, recipient, deadlines: owed, note: why, now: session.now };
      return reminder({ cause: 'R', ...about }, marketOf(session.store.markets, found));
    });
    await sendMail(tx, mails);
    return parties.map((party) => ({
      type: 'reminder',
      concerns: party,
      summary: `Reminded ${party}${note ? `: ${note}` : ''}`,
    }));
  });
}

export async function resendDelivery(session: Session, caseId: string, id: number): Promise<CaseView> {
  const delivery = await deliveryOf(session, caseId, id);
  return act(session, caseId, async (tx) => {
    await resendMail(tx, delivery, session.now);
    return [
      {
        type: 'resent',
        concerns: delivery.recipient,
        summary: `Sent ${delivery.name} to ${delivery.recipient} again`,
      },
    ];
  });
}

/** Ends whatever run there is, and starts a new one from the record. Its deadlines are as they were. */
export async function restartWorkflow(session: Session, caseId: string): Promise<CaseView> {
  requireRole(session, [OPERATOR]);
  const { engine, store } = session;
  const found = await getCase(session, caseId);
  if (!found.open) throw invalid(GENERAL_FAULTS.nothingOwed);
  const reachable = await engine.workflows.reachable();
  if (reachable) await engine.workflows.terminate(store.id, found);
  await act(session, caseId, async (tx) => {
    await requestWakeups(tx, [found]);
    return [{ type: 'restarted', concerns: null, summary: 'Restarted the workflow from the record' }];
  });
  ringForRelay(engine);
  for (const giveUpAt = Date.now() + RESTART_WAIT_MS; reachable && Date.now() < giveUpAt; await sleep(50)) {
    if (await isAwaitingWakeup(engine.db, found)) continue;
    await setWorkflowFault(engine.db, caseId, null);
    break;
  }
  return getCase(session, caseId);
}

type Done = { type: string; concerns: string | null; summary: string };

/** Does something to a case as the operator, and records it on the timeline and in the audit trail. */
async function act(
  session: Session,
  caseId: string,
  work: (tx: Db, found: CaseView) => Promise<Done[]>,
): Promise<CaseView> {
  requireRole(session, [OPERATOR]);
  const { engine, now: at } = session;
  const found = await getCase(session, caseId);
  await engine.db.transaction(async (tx) => {
    const done = await work(tx, found);
    const actor = operatorName(session);
    await addToTimelines(
      tx,
      done.map((entry) => ({ ...entry, caseId, at, actor, messageId: null })),
    );
    for (const { type, summary } of done)
      await audit(tx, session, `${caseId}: ${type === 'note' ? 'Noted: ' : ''}${summary}`);
  });
  return getCase(session, caseId);
}

async function deliveriesOf(session: Session, caseId: string, id?: number): Promise<DeliveryRow[]> {
  const { market } = await getCase(session, caseId);
  const { engine, store } = session;
  const batched = await batchRecipients(engine.db, store);
  return selectDeliveries(engine.db, caseId, { id, recipient: partyIn(market, viewerOf(session)), batched });
}

async function deliveryOf(session: Session, caseId: string, id: number): Promise<DeliveryRow> {
  const [delivery] = await deliveriesOf(session, caseId, id);
  if (!delivery) throw Refusal.because('notFound', `delivery ${id}`);
  return delivery;
}
