import { isServiceRequestName, posted } from '../../../rules/nz-gas/exchange/claim.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import { NZ_EXCHANGE as kind } from '../../../schemas/nz-gas/exchange/kind.ts';
import { type KeptFile, keepFile } from '../../core/inbox/keep-file.ts';
import { receiveFile } from '../../core/inbox/receive-file.ts';
import { marketTime, requireRight, type Session } from '../../core/session.ts';

/** GI-020: puts a file in the caller's outbox. */
export async function uploadGiepFile(
  session: Session,
  name: string,
  bytes: Buffer,
  check = false,
): Promise<KeptFile> {
  // The shared door refuses what is too large, and gives a service request to its own process, which always checks it.
  if (!check || isServiceRequestName(name) || bytes.length > FILE_LIMITS.bytes)
    return receiveFile(session, name, bytes, 'giep');

  requireRight(session, 'service');
  const { engine, store, caller } = session;
  const sent = { name, bytes, receivedAt: await marketTime(engine, store) };
  return keepFile(session, sent, { ...posted(name, caller.code, { check }), kind });
}
