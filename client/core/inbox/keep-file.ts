import type { Db } from '../../../db/core/connection.ts';
import { insertFile } from '../../../db/core/inbox/files.ts';
import { sendingsOf } from '../../../db/core/inbox/resending.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { lateRepeatNotice } from '../../../rules/core/inbox/repeat-notices.ts';
import { isStale, sameFaults } from '../../../rules/core/inbox/resending.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { ringForRelay } from '../engine.ts';
import { processOf } from '../market.ts';
import { type Session, sha256 } from '../session.ts';
import type { RecognisedFile } from './read-file.ts';
import { newInputIn } from './resent-file.ts';
import { routed } from './routing.ts';
import { storeMessages } from './store.ts';

export interface KeptFile {
  id: string;
  /** It held nothing new, and the id is of the file that it repeats. */
  repeated: boolean;
}

interface Sent {
  name: string;
  bytes: Buffer;
  receivedAt: Date;
}

/**
 * Stores a file and its messages in one transaction, so that a timer which fires a moment later finds
 * them. A file that has been sent before is stored again only if some of it is new input.
 */
export async function keepFile(
  { engine, store: { markets, refData }, caller: { code: sender } }: Session,
  { name, bytes, receivedAt }: Sent,
  { messages, market: _, ...reading }: RecognisedFile,
): Promise<KeptFile> {
  const { kind, faults } = reading;
  const { isSameMessage } = processOf(markets, kind) ?? {};
  const file = { ...reading, sender, name, bytes, sha256: sha256(bytes), receivedAt };

  async function keep(tx: Db, arrivals: Arrival[], sending: number): Promise<KeptFile> {
    const { id, isNew } = await insertFile(tx, { ...file, sending });
    if (isNew && kind)
      await storeMessages(tx, arrivals, { kind, sender, receivedAt, fileId: id }, isSameMessage);
    return { id: String(id), repeated: !isNew };
  }

  const kept = await engine.intake.transaction(async (tx) => {
    const arrivals = await routed(tx, messages);
    const sendings = await sendingsOf(tx, file);
    const [last] = sendings;
    if (!last) return keep(tx, arrivals, 1);

    const resending = { sendings, sender, fileName: name, kind, markets, refData, now: receivedAt };
    const marked = faults.length > 0 ? null : await newInputIn(tx, arrivals, resending);
    if (marked || !sameFaults(faults, last.faults)) return keep(tx, marked ?? arrivals, last.sending + 1);

    if (isStale(last.receivedAt, receivedAt, refData))
      await sendMail(tx, [lateRepeatNotice(last, receivedAt)]);
    return { id: String(last.id), repeated: true };
  });
  ringForRelay(engine);
  return kept;
}
