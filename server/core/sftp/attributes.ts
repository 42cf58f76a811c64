import { UTCDate } from '@date-fns/utc';
import { format } from 'date-fns/format';
import type { Attributes, FileEntry } from 'ssh2';
import type { Entry } from '../../../schemas/core/sftp/folders.ts';

export function attributesOf({ isFolder, size, modifiedAt }: Entry): Attributes {
  const time = Math.floor(modifiedAt.getTime() / 1000);
  return { mode: isFolder ? 0o040700 : 0o100600, uid: 0, gid: 0, size, atime: time, mtime: time };
}

/** Clients show the long name as it is, and some parse it as the output of `ls -l`. */
export function listingOf(entry: Entry, owner: string): FileEntry {
  const { name, isFolder, size, modifiedAt } = entry;
  const mode = isFolder ? 'drwx------' : '-rw-------';
  const time = format(new UTCDate(modifiedAt), 'MMM dd HH:mm');
  const longname = `${mode} 1 ${owner} ${owner} ${String(size).padStart(10)} ${time} ${name}`;
  return { filename: name, longname, attrs: attributesOf(entry) };
}
