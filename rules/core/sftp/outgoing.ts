import { zipSync } from 'fflate';
import {
  type Listing,
  type MailSummary,
  PLAIN_OUT,
  type SftpFolder,
} from '../../../schemas/core/sftp/folders.ts';

/** ZIP keeps local time, and an archive must have the same bytes on every server. */
const ZIP_TIME = '2000-01-01T12:00:00';

/** In which folder a mailbox item is listed, and how. */
export function placeOfMail(folders: SftpFolder[], mail: MailSummary): Listing & { folder: string } {
  const name = mail.name.replaceAll('/', '_');
  for (const folder of folders) {
    const listing = folder.direction === 'out' && folder.listAs?.({ ...mail, name });
    if (listing) return { ...listing, folder: folder.id };
  }
  return { folder: PLAIN_OUT.id, name };
}

export function zipAlone(name: string, bytes: Uint8Array): Uint8Array {
  return zipSync({ [name]: bytes }, { mtime: ZIP_TIME });
}
