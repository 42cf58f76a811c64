import { insertCsvFile, isCsvFile, namesWithId } from '../../../db/au-gas/sftp/csv-files.ts';
import type { Db } from '../../../db/core/connection.ts';
import { type FileRow, fileProgress, findingsInFile, insertFile } from '../../../db/core/inbox/files.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { csvAcknowledgement, duplicateNotice } from '../../../rules/au-gas/sftp/csv-acknowledgement.ts';
import { checkCsvFile, uniqueIdOf } from '../../../rules/au-gas/sftp/csv-file.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import type { SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { receiveFile } from '../../core/inbox/receive-file.ts';
import { wasRecognised } from '../../core/inbox/recognised.ts';
import { type Session, sha256 } from '../../core/session.ts';

/** ICD 3.4.2: a name is used once, and a faulty file is kept but not read. The caller has locked the inbox. */
export async function receiveCsvFile(
  session: Session,
  region: SawaRegion,
  name: string,
  bytes: Buffer,
): Promise<void> {
  const { engine, store, caller, now } = session;
  const { refData } = store;
  const key = { sender: caller.code, region, uniqueId: uniqueIdOf(name) };
  const earlier = await namesWithId(engine.intake, key);
  if (!earlier.includes(name)) {
    const day = calendarOf(region, refData).dateAt(now);
    const faults = checkCsvFile(name, bytes, { ...key, refData, day, idUsed: earlier.length > 0 });
    const file = await (faults.length > 0
      ? keepRefused(session, name, bytes, faults)
      : receiveFile(session, name, bytes));
    if (!file.repeated) return insertCsvFile(engine.intake, { ...key, name, fileId: Number(file.id) });
  }
  await sendMail(engine.intake, [duplicateNotice({ sender: caller.code, name, receivedAt: now })]);
}

async function keepRefused(
  { engine, caller, now }: Session,
  name: string,
  bytes: Buffer,
  faults: Fault[],
): ReturnType<typeof receiveFile> {
  const file = { sender: caller.code, name, bytes, sha256: sha256(bytes), receivedAt: now, faults };
  const { id, isNew } = await insertFile(engine.intake, file);
  return { id: String(id), repeated: !isNew };
}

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
