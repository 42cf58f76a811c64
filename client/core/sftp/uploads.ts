import { subDays } from 'date-fns/subDays';
import type { Db } from '../../../db/core/connection.ts';
import { lockInbox } from '../../../db/core/locks.ts';
import {
  deleteUpload,
  deleteUploadsBefore,
  insertUpload,
  roomTaken,
  takeUpload,
  updateUpload,
} from '../../../db/core/sftp/uploads.ts';
import { Draft } from '../../../rules/core/sftp/draft.ts';
import { checkName, isTemporary, sizeInName } from '../../../rules/core/sftp/names.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import type { FilePlace } from '../../../schemas/core/sftp/folders.ts';
import { SFTP_LIMITS } from '../../../schemas/core/sftp/limits.ts';
import { ringForRelay } from '../engine.ts';
import { receiveFile } from '../inbox/receive-file.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { inFolderOf } from './conventions.ts';

export interface OpenUpload {
  id: number;
  place: FilePlace;
  draft: Draft;
}

interface Opening {
  truncates: boolean;
  appends: boolean;
  /** What the client says the file's size will be. */
  size: number | undefined;
}

export function refuseIf(found: Fault | undefined, reason: Refusal['reason'] = 'invalid'): void {
  if (found) throw new Refusal(reason, [found]);
}

export async function openUpload(session: Session, place: FilePlace, opening: Opening): Promise<OpenUpload> {
  const { engine, caller, now } = session;
  refuseIf(checkName(inFolderOf(session, place), place.name, 'writing'), 'forbidden');
  await deleteUploadsBefore(engine.intake, subDays(now, SFTP_LIMITS.waitingDays));
  return await withInboxLocked(session, async (tx) => {
    const earlier = await takeUpload(tx, caller.code, place);
    const { files, bytes } = await roomTaken(tx, caller.code);
    if (files >= SFTP_LIMITS.waitingFiles || bytes >= SFTP_LIMITS.waitingBytes)
      refuseIf(fault(SFTP_FAULTS.tooMany, null, `${files} uploads are waiting, with ${bytes} bytes`));
    const draft = new Draft(opening.truncates ? undefined : earlier?.bytes, opening.appends);
    const size = sizeInName(place.name) ?? opening.size;
    // Some clients give a size of zero to mean that they do not know.
    if (size) refuseIf(draft.declareSize(size));
    const row = { ...place, owner: caller.code, bytes: draft.content, complete: false, modifiedAt: now };
    return { id: await insertUpload(tx, row), place, draft };
  });
}

/** Keeps what has arrived, so that it can be resumed. Nothing else can be done with it. */
export async function abandonUpload({ engine, now }: Session, { id, draft }: OpenUpload): Promise<void> {
  await updateUpload(engine.intake, id, { bytes: draft.content, complete: false, modifiedAt: now });
}

/** Receives a complete upload, or keeps it for its renaming. Says whether it was received. */
export async function closeUpload(session: Session, upload: OpenUpload): Promise<boolean> {
  const { id, place, draft } = upload;
  const shortfall = draft.shortfall((text) =>
    session.store.markets.some(({ sftp }) => sftp?.isWhole?.(text)),
  );
  if (shortfall) await abandonUpload(session, upload);
  refuseIf(shortfall);
  return await withInboxLocked(session, async (tx) => {
    if (!(await deleteUpload(tx, id)))
      refuseIf(fault(SFTP_FAULTS.unfinished, null, 'it was removed or replaced while it was open'));
    return receiveOrKeep(tx, session, place, draft.content);
  });
}

/** Gives the file's size if the new name sent it. */
export async function renameUpload(
  session: Session,
  from: FilePlace,
  to: FilePlace,
): Promise<number | undefined> {
  refuseIf(
    from.folder === to.folder
      ? checkName(inFolderOf(session, to), to.name, 'renaming')
      : fault(SFTP_FAULTS.notAllowed, null),
    'forbidden',
  );
  return await withInboxLocked(session, async (tx) => {
    const upload = await takeUpload(tx, session.caller.code, from);
    if (!upload) throw Refusal.because('notFound', 'that upload');
    if (!upload.complete) refuseIf(fault(SFTP_FAULTS.unfinished, null));
    await takeUpload(tx, session.caller.code, to);
    return (await receiveOrKeep(tx, session, to, upload.bytes)) ? upload.bytes.length : undefined;
  });
}

/** A complete file under its final name goes to the inbox, in the transaction that takes it from its folder. */
async function receiveOrKeep(tx: Db, session: Session, place: FilePlace, bytes: Buffer): Promise<boolean> {
  const { name } = place;
  if (isTemporary(name)) {
    await insertUpload(tx, {
      ...place,
      owner: session.caller.code,
      bytes,
      complete: true,
      modifiedAt: session.now,
    });
    return false;
  }
  const within = { ...session, engine: { ...session.engine, intake: tx } };
  await (inFolderOf(session, place)?.receive ?? receiveFile)(within, name, bytes);
  return true;
}

/** One participant's changes take turns, whichever servers they come by. */
async function withInboxLocked<T>({ engine, caller }: Session, change: (tx: Db) => Promise<T>): Promise<T> {
  const result = await engine.intake.transaction(async (tx) => {
    await lockInbox(tx, caller.code);
    return change(tx);
  });
  ringForRelay(engine);
  return result;
}
