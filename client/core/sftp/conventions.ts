import type { Db } from '../../../db/core/connection.ts';
import type { FileRow } from '../../../db/core/inbox/files.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { withPlainFolders } from '../../../rules/core/sftp/paths.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { FilePlace, OutFolder } from '../../../schemas/core/sftp/folders.ts';
import type { ClientMarket } from '../market.ts';
import type { Session } from '../session.ts';
import type { ReceivingFolder } from './hooks.ts';

export function foldersOf({ store }: Session): (ReceivingFolder | OutFolder)[] {
  return withPlainFolders(distinct(store.markets.flatMap(({ sftp }) => sftp?.folders ?? [])));
}

/** Nothing if the folder is one that shows mail. */
export function inFolderOf(session: Session, place: Pick<FilePlace, 'folder'>): ReceivingFolder | undefined {
  const folder = foldersOf(session).find(({ id }) => id === place.folder);
  return folder?.direction === 'in' ? folder : undefined;
}

/** The answers to a finished file, if it came by a folder that has an acknowledgement of its own. */
export async function folderAnswers(
  tx: Db,
  markets: readonly ClientMarket[],
  { file, own, now }: { file: FileRow; own: Mail[]; now: Date },
): Promise<Mail[] | undefined> {
  for (const acknowledge of distinct(markets.flatMap(({ sftp }) => sftp?.acknowledge ?? []))) {
    const answers = await acknowledge(tx, file, own, now);
    if (answers) return answers;
  }
  return undefined;
}
