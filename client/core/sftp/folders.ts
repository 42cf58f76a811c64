import { posix } from 'node:path';
import { findListed, type Listed, selectListed, unlist } from '../../../db/core/sftp/listing.ts';
import { selectUploads, takeUpload } from '../../../db/core/sftp/uploads.ts';
import { type Place, placeOf } from '../../../rules/core/sftp/paths.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import type { Entry, FilePlace } from '../../../schemas/core/sftp/folders.ts';
import { beforeDownload } from '../mailbox/mailbox.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { foldersOf, inFolderOf } from './conventions.ts';
import { chunksOf, updateListing } from './mail.ts';
import { Reader } from './reader.ts';

/** So many names of the greatest length fit in one packet. */
const PAGE = 30;

const missing = (): Refusal => Refusal.because('notFound', 'that file or folder');
const notAllowed = (): Refusal => new Refusal('forbidden', [fault(SFTP_FAULTS.notAllowed, null)]);
const folderEntry = (name: string, modifiedAt: Date): Entry => ({
  name,
  isFolder: true,
  size: 0,
  modifiedAt,
});
const fileEntry = (item: Listed): Entry => ({ ...item, isFolder: false });

function find(session: Session, path: string): Place {
  const { store, caller } = session;
  const place = path.includes('\0')
    ? undefined
    : placeOf(foldersOf(session), store.refData, caller.code, path);
  if (!place) throw missing();
  return place;
}

export function filePlace(session: Session, path: string): FilePlace {
  const place = find(session, path);
  if (!('name' in place)) throw notAllowed();
  return place;
}

export async function entryAt(session: Session, path: string): Promise<Entry> {
  const place = find(session, path);
  if (!('name' in place)) return folderEntry(posix.basename(path), session.now);
  if (!inFolderOf(session, place)) return fileEntry(await listedAt(session, place));
  const [upload] = await selectUploads(session.engine.intake, session.caller.code, place.folder, place.name);
  if (!upload) throw missing();
  return upload;
}

/** A folder's entries, a page at a time. */
export function listFolder(session: Session, path: string): AsyncIterator<Entry[]> {
  const place = find(session, path);
  if ('name' in place) throw missing();
  return pagesOf(session, place);
}

async function* pagesOf(session: Session, place: Place): AsyncGenerator<Entry[]> {
  const { engine, caller, now } = session;
  if ('children' in place) {
    yield place.children.map((name) => folderEntry(name, now));
  } else if (inFolderOf(session, place)) {
    const uploads = await selectUploads(engine.intake, caller.code, place.folder);
    while (uploads.length > 0) yield uploads.splice(0, PAGE);
  } else {
    await updateListing(session);
    for (let after: number | undefined = 0; after !== undefined; ) {
      const page: Listed[] = await selectListed(engine.db, caller.code, place.folder, after, PAGE);
      if (page.length > 0) yield page.map(fileEntry);
      after = page.at(-1)?.position;
    }
  }
}

export async function openMail(session: Session, path: string): Promise<{ entry: Entry; reader: Reader }> {
  const place = filePlace(session, path);
  if (inFolderOf(session, place)) throw notAllowed();
  const item = await listedAt(session, place);
  await beforeDownload(session, item.position, item.name);
  return { entry: fileEntry(item), reader: new Reader(() => chunksOf(session, item)) };
}

/** Mail leaves its folder, and stays in the mailbox. */
export async function removeFile(session: Session, path: string): Promise<void> {
  const { engine, caller, now } = session;
  const place = filePlace(session, path);
  const removed = inFolderOf(session, place)
    ? await takeUpload(engine.intake, caller.code, place)
    : await unlist(engine.db, caller.code, place, now);
  if (!removed) throw missing();
}

async function listedAt(session: Session, place: FilePlace): Promise<Listed> {
  await updateListing(session);
  const item = await findListed(session.engine.db, session.caller.code, place);
  if (!item) throw missing();
  return item;
}
