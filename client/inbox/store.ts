import type { Db } from '../../db/connection.ts';
import { insertMessages, messagesByKey, type NewMessage } from '../../db/inbox/messages.ts';
import { insertParts } from '../../db/inbox/parts.ts';
import { lockInbox } from '../../db/locks.ts';
import { fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import type { Arrival } from '../../schemas/messages.ts';
import { routed } from './routing.ts';

/** What the messages of one file or one request have in common. */
export interface Origin {
  kind: string;
  sender: string;
  receivedAt: Date;
  fileId?: number;
}

/** The inbox row for a message. One that is settled at the door needs no workflow. */
export function inboxRow(
  { parts: _, follows: _thread, acknowledges: _transaction, ...arrival }: Arrival,
  origin: Origin,
): NewMessage {
  const settled = arrival.faults && { decidedAt: origin.receivedAt, handedOverAt: origin.receivedAt };
  return { ...origin, ...arrival, ...settled };
}

/** Parts are decided with their whole, or by whatever next happens to their own subject. The relay leaves them be. */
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
export async function storeMessages(tx: Db, arrivals: Arrival[], origin: Origin): Promise<void> {
  const keys = arrivals.flatMap(({ idempotencyKey }) => idempotencyKey ?? []);
  if (keys.length > 0) await lockInbox(tx, origin.sender);
  const used = new Set((await messagesByKey(tx, origin.sender, keys)).keys());
  const fresh: Arrival[] = [];
  const repeats: Arrival[] = [];
  for (const arrival of await routed(tx, arrivals)) {
    const key = arrival.idempotencyKey;
    (key && used.has(key) ? repeats : fresh).push(arrival);
    if (key) used.add(key);
  }

  const ids = await insertMessages(
    tx,
    fresh.map((arrival) => inboxRow(arrival, origin)),
  );
  for (const [index, id] of ids.entries())
    if (fresh[index]?.parts) await storeParts(tx, fresh[index], id, origin);

  const originals = await messagesByKey(
    tx,
    origin.sender,
    repeats.flatMap(({ idempotencyKey }) => idempotencyKey ?? []),
  );
  await insertMessages(
    tx,
    repeats.map(({ idempotencyKey = '', type, kind = origin.kind, raw, envelope, userReference, lines }) => {
      const original = originals.get(idempotencyKey);
      const warning = {
        ...fault(GENERAL_FAULTS.repeatedTransaction, null, `message ${original?.id}`),
        line: lines?.[''],
      };
      const copy = {
        type,
        kind,
        raw,
        envelope,
        userReference,
        subject: null,
        faults: original?.faults ?? [],
        warnings: [warning],
      };
      // An original that has no verdict yet will be answered in its turn, and once is enough.
      return { ...inboxRow(copy, origin), repeatOf: original?.decidedAt ? original.id : null };
    }),
  );
}
