import { insertCsvFile, namesWithId } from '../../../db/au-gas/sftp/csv-files.ts';
import { insertFile } from '../../../db/core/inbox/files.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { duplicateNotice } from '../../../rules/au-gas/sftp/csv-acknowledgement.ts';
import { checkCsvFile, uniqueIdOf } from '../../../rules/au-gas/sftp/csv-file.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import type { SawaRegion } from '../../../schemas/au-gas/registry/regions.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { receiveFile } from '../../core/inbox/receive-file.ts';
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
