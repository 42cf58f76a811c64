import type { ReferenceData } from '../reference.ts';

interface Folder {
  /** Stored with each upload and listed item, so it never changes. */
  id: string;
  /** Its path below a participant's home, if not its id. Nothing hides the folder from that participant. */
  pathFor?(refData: ReferenceData, code: string): string | undefined;
}

/** A folder that participants put files in. */
export interface InFolder extends Folder {
  direction: 'in';
  /** A file must be written under a temporary name, and is sent by renaming it. */
  needsRename?: boolean;
  /** Why it takes no file of a name, such as "it must end in .XML". */
  nameProblem?(name: string): string | undefined;
}

/** A folder that shows mailbox items. Each is in the first folder that lists it, or else in the plain one. */
export interface OutFolder extends Folder {
  direction: 'out';
  listAs?(mail: MailSummary): Listing | undefined;
  /** Items leave the folder after so many days, fetched or not. */
  keepDays?: number;
}

export type SftpFolder = InFolder | OutFolder;

export interface MailSummary {
  name: string;
  type: string;
  /** The start of its text. */
  head: string;
}

export interface Listing {
  name: string;
  /** It is served as a ZIP that holds it. */
  zipped?: boolean;
  /** It replaces a listed file of its name. Otherwise it gets its mailbox id as a suffix. */
  overwrites?: boolean;
}

// Every store has these two. A market renames one by declaring it with a `pathFor`.
export const PLAIN_IN: InFolder = { id: 'in', direction: 'in' };
export const PLAIN_OUT: OutFolder = { id: 'out', direction: 'out' };

export interface FilePlace {
  /** The folder's id. */
  folder: string;
  name: string;
}

/** What a listing shows. */
export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
  modifiedAt: Date;
}
