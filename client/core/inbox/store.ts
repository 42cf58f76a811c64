import type { Db } from '../../../db/core/connection.ts';
import {
  insertMessages,
  insertParts,
  type KeyedMessage,
  messagesByKey,
  type NewMessage,
} from '../../../db/core/inbox/messages.ts';
import { lockInbox } from '../../../db/core/locks.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';

/** What the messages of one file or one request have in common. */
export interface Origin {
  kind: string;
  sender: string;
  receivedAt: Date;
  fileId?: number;
}

/** The inbox row for a message. One that was decided as it was read needs no workflow. */
export function inboxRow(sent: Arrival, origin: Origin): NewMessage {
  const { parts: _, follows: _thread, acknowledges: _ack, ...arrival } = sent.repeatOf ? repeat(sent) : sent;
  const decided = arrival.faults && { decidedAt: origin.receivedAt, handedOverAt: origin.receivedAt };
  return { ...origin, ...arrival, ...decided };
}

/** A repeat has no subject, so no rule sees it. It takes its original's faults when its file is finished. */
function repeat({
  type,
  kind,
  raw,
  lines,
  envelope,
  userReference,
  parts,
  records,
  ...sent
}: Arrival): Arrival {
  const { repeatOf, faults } = sent;
  const reused = faults?.filter(({ code }) => code === GENERAL_FAULTS.idReused.code) ?? [];
  const warning = fault(GENERAL_FAULTS.repeatedTransaction, null, `message ${repeatOf}`);
  return {
    ...{ type, raw, lines, envelope, userReference, repeatOf },
    ...(kind && { kind }),
    records: parts?.length ?? records,
    subject: null,
    faults: reused,
    warnings: reused.length > 0 ? [] : [warning],
  };
}

/** The relay never hands over a part. Its batch's workflow decides it, unless an activity at its subject does first. */
export async function storeParts(
  tx: Db,
  { parts = [] }: Arrival,
  partOf: number,
  origin: Origin,
): Promise<void> {
  await insertParts(
    tx,
    parts.map((part) => ({ ...inboxRow(part, origin), partOf, handedOverAt: origin.receivedAt })),
  );
}

/** Stores a file's messages. One whose sender has used its key before is kept as a repeat, and never applied. */
export async function storeMessages(
  tx: Db,
  arrivals: Arrival[],
  origin: Origin,
  isSame = (message: Arrival, original: KeyedMessage): boolean => message.raw === original.raw,
): Promise<void> {
  const keysOf = (some: Arrival[]): string[] => some.flatMap(({ idempotencyKey }) => idempotencyKey ?? []);
  const keys = keysOf(arrivals);
  if (keys.length > 0) await lockInbox(tx, origin.sender);
  const used = new Set((await messagesByKey(tx, origin.sender, keys)).keys());
  const fresh: Arrival[] = [];
  const duplicates: Arrival[] = [];
  for (const arrival of arrivals) {
    const key = arrival.idempotencyKey;
    (key && used.has(key) ? duplicates : fresh).push(arrival);
    if (key) used.add(key);
  }

  const ids = await insertMessages(
    tx,
    fresh.map((arrival) => inboxRow(arrival, origin)),
  );
  for (const [index, id] of ids.entries())
    if (fresh[index]?.parts) await storeParts(tx, fresh[index], id, origin);

  const originals = await messagesByKey(tx, origin.sender, keysOf(duplicates));
  await insertMessages(
    tx,
    duplicates.map((arrival) => {
      const original = originals.get(arrival.idempotencyKey ?? '') as KeyedMessage;
      const faults = isSame(arrival, original)
        ? []
        : [fault(GENERAL_FAULTS.idReused, 'transactionID', `message ${original.id}`)];
      return inboxRow({ ...arrival, body: undefined, faults, repeatOf: original.id }, origin);
    }),
  );
}
