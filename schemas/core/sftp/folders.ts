import type { SawaRegion } from '../../au-gas/registry/regions.ts';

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
