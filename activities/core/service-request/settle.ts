import { loadReadRows, undecidedRequestMessages } from '../../../db/au-gas/service-request/inbox.ts';
import { addToTimelines, saveCase } from '../../../db/core/cases/save.ts';
import { findMessage, type MessageRow, recordVerdicts } from '../../../db/core/inbox/messages.ts';
import { isThreadUsed, loadRequests, saveRequest } from '../../../db/core/service-request/requests.ts';
import { isInRegistry } from '../../../db/nz-gas/service-request/icps.ts';
import { deadlineEntries } from '../../../rules/core/cases/timeline.ts';
import { caseOf } from '../../../rules/core/service-request/case.ts';
import { passTime, receive } from '../../../rules/core/service-request/decider.ts';
import { CLOSURE, type Closure } from '../../../schemas/core/cases/closure.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { applyPendingAtSites } from '../../au-gas/registry/apply-pending.ts';
import { sendOutgoing } from '../../au-gas/registry/mail.ts';
import { notifyRequests } from '../../au-gas/service-request/notify.ts';
import type { Transaction } from '../transaction.ts';

/** Brings the requests at a locked subject up to date: its messages in order of receipt, then its deadlines. */
export async function settleRequests(
  transaction: Transaction,
  subject: string,
  { throughId, until }: { throughId?: number; until?: Date },
): Promise<ServiceRequest[]> {
  let requests = await loadRequests(transaction.tx, subject);
  for (const message of await undecidedRequestMessages(transaction.tx, subject, throughId))
    requests = await decide(transaction, subject, message, requests);
  return until ? save(transaction, requests, passTime(requests, until), until) : requests;
}

async function decide(
  transaction: Transaction,
  subject: string,
  { id, type, sender, receivedAt: at, envelope, body, raw, thread, refersTo }: MessageRow,
  requests: ServiceRequest[],
): Promise<ServiceRequest[]> {
  const { tx, store, now } = transaction;
  // The register is first brought up to the same moment, since its reads and transfers bear on the ruling.
  const [site] = envelope
    ? await applyPendingAtSites(transaction, [subject], { throughId: id, until: at })
    : [];
  const ofMeterData = type === 'DataMissing' || type === 'ReadReceived';
  const closing = type === CLOSURE && requests.find(({ caseId }) => caseId === (body as Closure).caseId);
  const { verdict, notes, outgoing, siteEvents, register, ...result } = receive({
    id,
    type,
    sender,
    receivedAt: at,
    envelope,
    body,
    raw,
    subject,
    refersTo,
    refData: store.refData,
    requests,
    numberUsed: thread !== null && (await isThreadUsed(tx, thread)),
    isIcp: !envelope && (await isInRegistry(tx, subject)),
    site: site?.region === envelope?.region ? site : undefined,
    readRows: await loadReadRows(tx, site && ofMeterData ? site.reads : []),
    raisingBody: closing ? (await findMessage(tx, closing.raisedBy))?.body : undefined,
  });
  await save(transaction, requests, result.requests, at);
  await addToTimelines(tx, notes);
  await recordVerdicts(tx, [{ ...verdict, id }], now);
  await sendOutgoing(transaction, outgoing);
  await notifyRequests(tx, siteEvents);
  for (const act of register)
    await applyPendingAtSites(transaction, [subject], { throughId: id, until: at, act });
  return result.requests;
}

async function save(
  { tx }: Transaction,
  before: ServiceRequest[],
  after: ServiceRequest[],
  at: Date,
): Promise<ServiceRequest[]> {
  for (const request of after.filter((each) => !before.includes(each))) {
    const deadlinesBefore = before.find(({ caseId }) => caseId === request.caseId)?.deadlines ?? [];
    const entries = deadlineEntries(deadlinesBefore, request.deadlines, at);
    await saveCase(tx, { after: caseOf(request), deadlinesBefore, entries, at });
    await saveRequest(tx, request);
  }
  return after;
}
