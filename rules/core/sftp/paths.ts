import { posix } from 'node:path';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { type FilePlace, PLAIN_IN, PLAIN_OUT, type SftpFolder } from '../../../schemas/core/sftp/folders.ts';
import { distinct } from '../lists.ts';

/** What a path names: a file or where one could be, a folder of files, or a folder of folders. */
export type Place = FilePlace | { folder: string } | { children: string[] };

const PLAIN = [PLAIN_IN, PLAIN_OUT];

/** The markets' folders, after whichever of the plain two no market renames. */
export function withPlainFolders<F extends SftpFolder>(declared: F[]): (F | SftpFolder)[] {
  return [...PLAIN.filter((plain) => !declared.some(({ id }) => id === plain.id)), ...declared];
}

/** A participant starts in the folder of its own code. */
export function absolutePath(code: string, path: string): string {
  return posix.resolve(`/${code}`, path);
}

/** A participant's tree holds nobody else's folders, so no path can lead to one. */
export function placeOf(
  folders: SftpFolder[],
  refData: ReferenceData,
  code: string,
  path: string,
): Place | undefined {
  const pathsOf = (some: SftpFolder[]): [string, string][] =>
    some.flatMap(({ id, pathFor }) => {
      const relative = pathFor ? pathFor(refData, code) : id;
      return relative ? [[`/${code}/${relative}`, id]] : [];
    });
  const shown = pathsOf(folders);
  // `in` and `out` still work once they are renamed, so that adding a market breaks nobody's scripts.
  const ids = new Map([...pathsOf(PLAIN), ...shown]);
  const absolute = absolutePath(code, path);
  const itself = ids.get(absolute);
  if (itself) return { folder: itself };
  const parent = ids.get(posix.dirname(absolute));
  if (parent) return { folder: parent, name: posix.basename(absolute) };
  const prefix = posix.join(absolute, '/');
  const below = shown.filter(([each]) => each.startsWith(prefix));
  const children = distinct(below.map(([each]) => each.slice(prefix.length).replace(/\/.*/, '')));
  return children.length > 0 ? { children } : undefined;
}
