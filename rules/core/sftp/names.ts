import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { FileName } from '../../../schemas/core/files.ts';
import { SFTP_FAULTS } from '../../../schemas/core/sftp/faults.ts';
import type { InFolder } from '../../../schemas/core/sftp/folders.ts';

/** The names under which clients write a file before they rename it. */
export function isTemporary(name: string): boolean {
  return /^\.|\.(tmp|temp|part|partial|filepart)$/i.test(name);
}

/** `NAME.size8192.part`, for clients that have no other way to say how long a file is. */
export function sizeInName(name: string): number | undefined {
  const [, size] = /\.size(\d{1,9})\.part$/i.exec(name) ?? [];
  return size === undefined ? undefined : Number(size);
}

/** Why a file cannot be written, or renamed, to a name. There is no `folder` if it is one that shows mail. */
export function checkName(
  folder: InFolder | undefined,
  name: string,
  by: 'writing' | 'renaming',
): Fault | undefined {
  const bad = (detail: string): Fault => fault(SFTP_FAULTS.badName, null, detail);
  if (!folder) return fault(SFTP_FAULTS.notAllowed, null);
  if (!FileName.safeParse(name).success) return bad('a name is 1 to 200 printable characters');
  if (isTemporary(name)) return undefined;
  if (by === 'writing' && folder.needsRename) return fault(SFTP_FAULTS.renameNeeded, null);
  const problem = folder.nameProblem?.(name);
  return problem ? bad(problem) : undefined;
}
