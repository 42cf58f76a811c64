import type { Db } from '../../../db/core/connection.ts';
import { type FileRow, findingsInFile } from '../../../db/core/inbox/files.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';

const UNKNOWN: string[] = [GENERAL_FAULTS.unknownFile.code, GENERAL_FAULTS.notText.code];

export function saysUnrecognised(findings: { faults?: Fault[] | undefined }[]): boolean {
  return findings.some(({ faults }) => faults?.some(({ code }) => UNKNOWN.includes(code)));
}

/** Whether a process knew all that a file holds. An archive has a kind even when its contents have none. */
export async function wasRecognised(db: Db, { id, kind }: FileRow): Promise<boolean> {
  return kind !== null && !saysUnrecognised(await findingsInFile(db, id));
}
