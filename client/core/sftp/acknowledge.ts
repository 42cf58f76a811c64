import { isCsvFile } from '../../../db/au-gas/sftp/csv-files.ts';
import type { Db } from '../../../db/core/connection.ts';
import { type FileRow, fileProgress, findingsInFile } from '../../../db/core/inbox/files.ts';
import { csvAcknowledgement } from '../../../rules/au-gas/sftp/csv-acknowledgement.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { wasRecognised } from '../inbox/recognised.ts';

/** If a finished file came by an SA/WA `in` folder, its `.ACK` and its own process's answers. */
export async function answersToCsvFile(
  tx: Db,
  file: FileRow,
  own: Mail[],
  now: Date,
): Promise<Mail[] | undefined> {
  if (!(await isCsvFile(tx, file.id))) return undefined;
  const { accepted } = await fileProgress(tx, file.id);
  const findings = await findingsInFile(tx, file.id);
  const faults =
    file.faults.length > 0 ? file.faults : findings.flatMap((each) => locate(each.faults, each.lines));
  const recognised = await wasRecognised(tx, file);
  return [...(recognised ? own : []), csvAcknowledgement(file, { recognised, accepted, faults }, now)];
}
