import { distinct } from '../../../rules/core/lists.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { processesOf, processOf } from '../market.ts';
import { Refusal } from '../refusal.ts';
import { marketTime, requireRight, rolesHeld, type Session } from '../session.ts';
import { type KeptFile, keepFile } from './keep-file.ts';
import { readMarketFile } from './read-file.ts';

/** Reads a market file, and keeps it for its messages to be decided. */
export async function receiveFile(
  session: Session,
  name: string,
  bytes: Buffer,
  folder?: string,
): Promise<KeptFile> {
  const { engine, store, caller } = session;
  if (bytes.length > FILE_LIMITS.bytes)
    throw Refusal.because('tooLarge', `a file holds at most ${FILE_LIMITS.bytes} bytes`);
  const receivedAt = await marketTime(engine, store);
  const { markets, refData } = store;
  const { rolesByMarket } = rolesHeld(session, caller.code);
  const upload = { name, sender: caller, rolesByMarket, markets, refData, folder };
  const reading = readMarketFile(bytes, upload, engine.markets);
  requireRightToSend(session, reading.kind, reading.messages);
  return keepFile(session, { name, bytes, receivedAt }, reading);
}

/** A logon needs the right for each kind of message in a file. If the file has no messages, any right to send files will do. */
function requireRightToSend(session: Session, kind: string | null, messages: Arrival[]): void {
  const needed = distinct(
    messages.flatMap((message) => processOf(session.store.markets, message.kind ?? kind)?.right ?? []),
  );
  const would = processesOf(session.store.markets)
    .filter((process) => process.kind === (kind ?? process.kind))
    .map(({ right }) => right);
  const any = would.find((right) => session.user?.rights.includes(right)) ?? would[0] ?? 'switching';
  for (const right of needed.length > 0 ? needed : [any]) requireRight(session, right);
}
