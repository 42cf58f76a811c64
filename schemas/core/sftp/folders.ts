import type { SawaRegion } from '../../au-gas/registry/regions.ts';
import type { ReferenceData } from '../reference.ts';

/** GI-030, and the registry's "fromreg". The specification does not name the folder that feeds it. */
export const REGISTRY_FOLDERS = ['toreg', 'fromreg', 'GIEPout', 'GIEPin'] as const;

/** SA/WA ICD 3.4.1.1 and 3.6.1.1. */
export const SAWA_FOLDERS = ['in', 'out', 'xmlin', 'xmlout'] as const;

/** A folder that holds files, wherever a participant finds it. */
export type Folder = (typeof REGISTRY_FOLDERS)[number] | `${SawaRegion}/${(typeof SAWA_FOLDERS)[number]}`;

export const INBOUND: readonly Folder[] = ['toreg', 'GIEPout', 'wa/in', 'wa/xmlin', 'sa/in', 'sa/xmlin'];
export const SAWA_OUTBOUND: Folder[] = ['wa/out', 'wa/xmlout', 'sa/out', 'sa/xmlout'];

export interface FilePlace {
  folder: Folder;
  name: string;
}

/** What a listing shows. */
export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
  modifiedAt: Date;
}

interface Named {
  /** Stored with each upload and listed item, so it never changes. */
  id: string;
  /** Its path below a participant's home, if not its id. Nothing hides the folder from that participant. */
  pathFor?(refData: ReferenceData, code: string): string | undefined;
}

/** A folder that participants put files in. */
export interface InFolder extends Named {
  direction: 'in';
  /** A file must be written under a temporary name, and is sent by renaming it. */
  needsRename?: boolean;
  /** Why it takes no file of a name, such as "it must end in .XML". */
  nameProblem?(name: string): string | undefined;
}

/** A folder that shows mailbox items. Each is in the first folder that lists it, or else in the plain one. */
export interface OutFolder extends Named {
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
