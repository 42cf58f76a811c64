import { posix } from 'node:path';
import { SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import {
  type FilePlace,
  type Folder,
  REGISTRY_FOLDERS,
  SAWA_FOLDERS,
} from '../../../schemas/core/sftp/folders.ts';
import { gboIdOf } from '../../au-gas/registry/participants.ts';
import { distinct } from '../lists.ts';

/** What a path names: a file or where one could be, a folder of files, or a folder of folders. */
export type Place = FilePlace | { folder: Folder } | { children: string[] };

/** SA/WA ICD 3.4.1.1: an organisation starts in the folder of its own name. */
export function absolutePath(code: string, path: string): string {
  return posix.resolve(`/${code}`, path);
}

/** A participant's tree holds nobody else's folders, so no path can lead to one. */
export function placeOf(refData: ReferenceData, code: string, path: string): Place | undefined {
  const folders = foldersOf(refData, code);
  const absolute = absolutePath(code, path);
  const itself = folders.get(absolute);
  if (itself) return { folder: itself };
  const parent = folders.get(posix.dirname(absolute));
  if (parent) return { folder: parent, name: posix.basename(absolute) };
  const prefix = posix.join(absolute, '/');
  const below = [...folders.keys()].filter((each) => each.startsWith(prefix));
  const children = distinct(below.map((each) => each.slice(prefix.length).replace(/\/.*/, '')));
  return children.length > 0 ? { children } : undefined;
}

function foldersOf(refData: ReferenceData, code: string): Map<string, Folder> {
  const folders = new Map<string, Folder>(REGISTRY_FOLDERS.map((name) => [`/${code}/${name}`, name]));
  for (const region of SawaRegion.options) {
    if (!refData.gasZones.some((zone) => zone.region === region)) continue;
    const base = `/${code}/${region.toUpperCase()}/${gboIdOf({ refData, region }, code)}`;
    for (const name of SAWA_FOLDERS) folders.set(`${base}/${name}`, `${region}/${name}`);
  }
  return folders;
}
