import ssh2, { type Attributes, type FileEntry } from 'ssh2';
import {
  absolutePath,
  closeUpload,
  entryAt,
  filePlace,
  listFolder,
  openMail,
  openUpload,
  Refusal,
  refuseIf,
  removeFile,
  renameUpload,
  type Session,
} from '../../../client/core/index.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import type { Entry, FilePlace } from '../../../schemas/core/sftp/folders.ts';
import { attributesOf, listingOf } from './attributes.ts';
import type { Handles } from './handles.ts';

const { OPEN_MODE } = ssh2.utils.sftp;
const LONGEST_READ = 128 * 1024;
const REMEMBERED = 64;

export type Reply =
  'ok' | 'end' | { handle: Buffer } | { data: Buffer } | { names: FileEntry[] } | { attrs: Attributes };
export type Request = (session: Session, ...args: never[]) => Promise<Reply>;

function notAllowed(): never {
  throw new Refusal('forbidden', [fault(SFTP_FAULTS.notAllowed, null)]);
}

/** What each request of SFTP version 3 does. Those left out are answered as unsupported. */
export function requestsOn(handles: Handles): Record<string, Request> {
  // A received file leaves its folder, but many clients then check its size or set its times.
  const received = new Map<string, Entry>();
  const keyOf = ({ folder, name }: FilePlace): string => `${folder}/${name}`;

  function remember({ now }: Session, place: FilePlace, size: number): void {
    received.set(keyOf(place), { name: place.name, isFolder: false, size, modifiedAt: now });
    for (const key of [...received.keys()].slice(0, -REMEMBERED)) received.delete(key);
  }

  async function stat(session: Session, path: string): Promise<Reply> {
    const entry = await entryAt(session, path).catch((error) => {
      const gone = error instanceof Refusal && received.get(keyOf(filePlace(session, path)));
      return gone || Promise.reject(error);
    });
    return { attrs: attributesOf(entry) };
  }

  return {
    REALPATH: async ({ caller, now }, path: string) => {
      const name = absolutePath(caller.code, path);
      return { names: [listingOf({ name, isFolder: true, size: 0, modifiedAt: now }, caller.code)] };
    },
    STAT: stat,
    LSTAT: stat,
    FSTAT: async (_, handle: Buffer) => {
      const { entry, upload } = handles.get(handle);
      return { attrs: attributesOf({ ...entry, size: upload?.draft.size ?? entry.size }) };
    },

    // Times and permissions are accepted and not kept.
    SETSTAT: async (session, path: string, { size }: Partial<Attributes>) => {
      await stat(session, path);
      return size === undefined ? 'ok' : notAllowed();
    },
    FSETSTAT: async (_, handle: Buffer, { size }: Partial<Attributes>) => {
      const { draft } = handles.get(handle).upload ?? notAllowed();
      if (size) refuseIf(draft.declareSize(size));
      return 'ok';
    },

    OPENDIR: async (session, path: string) => ({
      handle: await handles.add('reading', async () => ({
        entry: await entryAt(session, path),
        pages: listFolder(session, path),
      })),
    }),
    READDIR: async ({ caller }, handle: Buffer) => {
      const page = await (handles.get(handle).pages ?? notAllowed()).next();
      return page.done ? 'end' : { names: page.value.map((entry) => listingOf(entry, caller.code)) };
    },

    OPEN: async (session, path: string, flags: number, { size }: Partial<Attributes>) => {
      if (!(flags & OPEN_MODE.WRITE))
        return { handle: await handles.add('reading', () => openMail(session, path)) };
      const place = filePlace(session, path);
      const opening = { truncates: !!(flags & OPEN_MODE.TRUNC), appends: !!(flags & OPEN_MODE.APPEND), size };
      const entry = { name: place.name, isFolder: false, size: 0, modifiedAt: session.now };
      return {
        handle: await handles.add('writing', async () => ({
          entry,
          upload: await openUpload(session, place, opening),
        })),
      };
    },
    READ: async (_, handle: Buffer, offset: number, length: number) => {
      const { entry, reader = notAllowed() } = handles.get(handle);
      return offset >= entry.size
        ? 'end'
        : { data: await reader.read(offset, Math.min(length, LONGEST_READ)) };
    },
    WRITE: async (_, handle: Buffer, offset: number, data: Buffer) => {
      refuseIf((handles.get(handle).upload ?? notAllowed()).draft.write(offset, data));
      return 'ok';
    },
    CLOSE: async (session, handle: Buffer) => {
      const { upload, reader } = handles.take(handle);
      await reader?.close();
      if (upload && (await closeUpload(session, upload))) remember(session, upload.place, upload.draft.size);
      return 'ok';
    },

    RENAME: async (session, from: string, to: string) => {
      const place = filePlace(session, to);
      const size = await renameUpload(session, filePlace(session, from), place);
      if (size !== undefined) remember(session, place, size);
      return 'ok';
    },
    REMOVE: async (session, path: string) => {
      const wasReceived = received.delete(keyOf(filePlace(session, path)));
      await removeFile(session, path).catch((error) => {
        if (!(wasReceived && error instanceof Refusal)) throw error;
      });
      return 'ok';
    },
    MKDIR: notAllowed,
    RMDIR: notAllowed,
    SYMLINK: notAllowed,
  };
}
