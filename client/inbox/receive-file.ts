import { insertFile } from '../../db/inbox/files.ts';
import { distinct } from '../../rules/lists.ts';
import { FILE_LIMITS } from '../../schemas/files.ts';
import type { Arrival } from '../../schemas/messages.ts';
import { ringForRelay } from '../engine.ts';
import type { Upload } from '../process.ts';
import { PROCESSES, processOf } from '../processes.ts';
import { Refusal } from '../refusal.ts';
import { marketTime, requireRight, type Session, sha256 } from '../session.ts';
import { readMarketFile } from './read-file.ts';
import { storeMessages } from './store.ts';

/**
 * Stores a file and its messages in one transaction, so that a timer which fires a moment later
 * finds them. The same name and bytes again give the first file's id.
 */
export async function receiveFile(
  session: Session,
  name: string,
  bytes: Buffer,
  folder?: Upload['folder'],
): Promise<{ id: string; repeated: boolean }> {
  const { engine, store, caller } = session;
  if (bytes.length > FILE_LIMITS.bytes)
    throw Refusal.because('tooLarge', `a file holds at most ${FILE_LIMITS.bytes} bytes`);
  const receivedAt = await marketTime(engine, store);
  const { messages, ...reading } = readMarketFile(bytes, {
    name,
    sender: caller,
    market: store.market,
    folder,
  });
  const { kind } = reading;
  requireRightToSend(session, kind, messages);
  const { id, isNew } = await engine.intake.transaction(async (tx) => {
    const file = await insertFile(tx, {
      ...reading,
      sender: caller.code,
      name,
      bytes,
      sha256: sha256(bytes),
      receivedAt,
    });
    if (file.isNew && kind)
      await storeMessages(tx, messages, { kind, sender: caller.code, receivedAt, fileId: file.id });
    return file;
  });
  ringForRelay(engine);
  return { id: String(id), repeated: !isNew };
}

/** An envelope needs the right for each kind of message in it. A file with none is stored too, under any right to send. */
function requireRightToSend(session: Session, kind: string | null, messages: Arrival[]): void {
  const needed = distinct(messages.flatMap((message) => processOf(message.kind ?? kind)?.right ?? []));
  const would = PROCESSES.filter((process) => process.kind === (kind ?? process.kind)).map(
    ({ right }) => right,
  );
  const any = would.find((right) => session.user?.rights.includes(right)) ?? would[0] ?? 'switching';
  for (const right of needed.length > 0 ? needed : [any]) requireRight(session, right);
}
