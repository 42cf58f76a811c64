import { insertFile } from '../../db/inbox/files.ts';
import { isServiceRequestName, posted } from '../../rules/nz-exchange/claim.ts';
import { FILE_LIMITS } from '../../schemas/files.ts';
import { NZ_EXCHANGE as kind } from '../../schemas/nz-exchange/kind.ts';
import { ringForRelay } from '../engine.ts';
import { receiveFile } from '../inbox/receive-file.ts';
import { storeMessages } from '../inbox/store.ts';
import { marketTime, requireRight, type Session, sha256 } from '../session.ts';

/** GI-020: puts a file in the caller's outbox. The same name and bytes again give the first file's id. */
export async function uploadGiepFile(
  session: Session,
  name: string,
  bytes: Buffer,
  check = false,
): Promise<{ id: string; repeated: boolean }> {
  // The shared door refuses what is too large, and gives a service request to its own process, which always checks it.
  if (!check || isServiceRequestName(name) || bytes.length > FILE_LIMITS.bytes)
    return receiveFile(session, name, bytes, 'giep');

  requireRight(session, 'service');
  const { engine, store, caller } = session;
  const origin = { kind, sender: caller.code, receivedAt: await marketTime(engine, store) };
  const { messages, ...reading } = posted(name, caller.code, { check });
  const { id, isNew } = await engine.intake.transaction(async (tx) => {
    const file = await insertFile(tx, { ...reading, ...origin, name, bytes, sha256: sha256(bytes) });
    if (file.isNew) await storeMessages(tx, messages, { ...origin, fileId: file.id });
    return file;
  });
  ringForRelay(engine);
  return { id: String(id), repeated: !isNew };
}
