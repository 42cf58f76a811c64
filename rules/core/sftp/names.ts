import { REGIONS, SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FileName } from '../../../schemas/core/files.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import { type FilePlace, type Folder, INBOUND } from '../../../schemas/core/sftp/folders.ts';

/** The names under which clients write a file before they rename it. */
export function isTemporary(name: string): boolean {
  return /^\.|\.(tmp|temp|part|partial|filepart)$/i.test(name);
}

/** `NAME.size8192.part`, for clients that have no other way to say how long a file is. */
export function sizeInName(name: string): number | undefined {
  const [, size] = /\.size(\d{1,9})\.part$/i.exec(name) ?? [];
  return size === undefined ? undefined : Number(size);
}

/** The market whose zipped CSV files a folder takes, if it is such a folder. */
export function csvRegionOf(folder: Folder): SawaRegion | undefined {
  return SawaRegion.options.find((region) => folder === `${region}/in`);
}

/** Why a file cannot be written, or renamed, to a place. */
export function checkName({ folder, name }: FilePlace, by: 'writing' | 'renaming'): Fault | undefined {
  const bad = (detail: string): Fault => fault(SFTP_FAULTS.badName, null, detail);
  if (!INBOUND.includes(folder)) return fault(SFTP_FAULTS.notAllowed, null);
  if (!FileName.safeParse(name).success) return bad('a name is 1 to 200 printable characters');
  if (isTemporary(name) || !folder.includes('/')) return undefined;
  if (by === 'writing') return fault(SFTP_FAULTS.renameNeeded, null);
  const region = csvRegionOf(folder);
  // ICD 3.6.2.1 writes this extension in both cases; 3.4.1.8 demands capitals of the other.
  if (!region) return /\.xml$/i.test(name) ? undefined : bad('it must end in .XML');
  const start = `${REGIONS[region].market}_`;
  const fits = name.startsWith(start) && name.endsWith('.ZIP');
  return fits ? undefined : bad(`it must start with ${start} and end in .ZIP`);
}
