import type { Db } from '../../../db/core/connection.ts';
import type { FileRow } from '../../../db/core/inbox/files.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { InFolder, OutFolder } from '../../../schemas/core/sftp/folders.ts';
import type { Session } from '../session.ts';

export interface ReceivingFolder extends InFolder {
  /** Takes a complete file, in place of `receiveFile`. The sender's inbox is locked. */
  receive?(session: Session, name: string, bytes: Buffer): Promise<unknown>;
}

/** A market's SFTP conventions. One that declares none uses the plain `in` and `out` folders. */
export interface SftpHooks {
  folders?: (ReceivingFolder | OutFolder)[];
  /** Whether a file's text shows that it was not cut short, as a header that counts its rows does. */
  isWhole?(text: string): boolean;
  /** For a finished file that came by one of these folders, what to send in place of its process's `own` answers. */
  acknowledge?(tx: Db, file: FileRow, own: Mail[], now: Date): Promise<Mail[] | undefined>;
}
