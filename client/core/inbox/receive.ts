import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../../db/core/connection.ts';
import {
  findMessage,
  insertMessage,
  type MessageRow,
  markHandedOver,
} from '../../../db/core/inbox/messages.ts';
import { putOffMessage } from '../../../db/core/inbox/relay.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival, Receipt } from '../../../schemas/core/messages.ts';
import { admitActing } from '../cases/acting.ts';
import { invalid } from '../refusal.ts';
import { marketTime, type Session } from '../session.ts';
import { routed } from './routing.ts';
import { inboxRow, storeParts } from './store.ts';

/**
 * Stores a message, then waits a while for its verdict. Once it is stored, the relay sees it through.
 * `alongside` writes what must commit with a new message.
 */
export async function receiveMessage(
  session: Session,
  kind: string,
  arrival: Arrival,
  idempotencyKey?: string,
  alongside?: (tx: Db, messageId: number) => Promise<void>,
): Promise<Receipt> {
  const { engine, store, caller, acting } = session;
  // Read afresh: a message is received when the whole of it is here, not when its sender connected.
  const receivedAt = await marketTime(engine, store);
  const origin = { kind, sender: caller.code, receivedAt };
  const [addressed = arrival] = await routed(engine.intake, [arrival]);
  const record = acting ? await admitActing(session, acting, addressed) : alongside;
  const envelope = acting && arrival.envelope ? { ...arrival.envelope, byOperator: true } : arrival.envelope;
  async function keep(tx: Db): Promise<MessageRow> {
    const { row, isNew } = await insertMessage(tx, {
      ...inboxRow(addressed, origin),
      envelope,
      idempotencyKey,
    });
    if (isNew) await storeParts(tx, arrival, row.id, origin);
    if (isNew) await record?.(tx, row.id);
    return row;
  }
  const message = await (arrival.parts || record ? engine.intake.transaction(keep) : keep(engine.intake));
  if (!isSame(message, arrival)) {
    throw invalid(GENERAL_FAULTS.keyReused, 'Idempotency-Key', `message ${message.id}`);
  }
  return receiptOf(await awaitVerdict(session, message));
}

function isSame({ type, fileId, raw, envelope }: MessageRow, arrival: Arrival): boolean {
  const alike = type === arrival.type && fileId === null && envelope?.region === arrival.envelope?.region;
  return alike && isDeepStrictEqual(JSON.parse(raw), JSON.parse(arrival.raw));
}

async function awaitVerdict({ engine, store }: Session, message: MessageRow): Promise<MessageRow> {
  const { id, kind, subject, receivedAt } = message;
  if (message.handedOverAt || subject === null) return message;
  try {
    await engine.workflows.handOver(store.id, { id, kind, subject, receivedAt });
    const confirmed = await markHandedOver(engine.intake, id, await marketTime(engine, store));
    return confirmed ?? (await findMessage(engine.intake, id)) ?? message;
  } catch (err) {
    engine.logger.warn({ err, messageId: id }, 'No verdict in time; the relay will hand the message over');
    // Should this fail too, the lease runs out to the same effect.
    await putOffMessage(engine.intake, id).catch(() => {});
    return message;
  }
}

/** A verdict is given out only once Temporal has confirmed it: until then its timers may not exist. */
export function receiptOf(message: MessageRow): Receipt {
  const { caseId, faults: errors, warnings } = message;
  const received = { messageId: String(message.id), receivedAt: message.receivedAt.toISOString() };
  if (!message.handedOverAt || !message.decidedAt)
    return { ...received, status: 'received', caseId: null, errors: [], warnings: [] };
  return { ...received, status: errors.length > 0 ? 'refused' : 'accepted', caseId, errors, warnings };
}
