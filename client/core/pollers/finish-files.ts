import type { Db } from '../../../db/core/connection.ts';
import { answersInFile, filesToFinish, markFileDone } from '../../../db/core/inbox/files.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { warningNotices } from '../../../rules/core/inbox/warning-notices.ts';
import type { Engine } from '../engine.ts';
import { acknowledgementsOf } from '../inbox/acknowledge.ts';
import { type ClientStore, processOf } from '../market.ts';
import { storeAndTime } from '../session.ts';
import { isolating } from '../set-aside.ts';
import { folderAnswers } from '../sftp/conventions.ts';

/** Closes each file whose messages have all been handed over. One that cannot be answered holds up no other. */
export async function finishFiles(engine: Engine): Promise<false> {
  const ready = await filesToFinish(engine.db);
  if (ready.length === 0) return false;
  const { store, now } = await storeAndTime(engine);
  const { attempt } = await isolating(engine, 'acknowledgement of file');
  for (const id of ready)
    await attempt(String(id), () => engine.db.transaction((tx) => finishFile(tx, id, store, now)));
  return false;
}

/** Marks a file as done and acknowledges it, exactly once. */
async function finishFile(tx: Db, id: number, { markets, refData }: ClientStore, now: Date): Promise<void> {
  const file = await markFileDone(tx, id, now);
  if (!file) return;
  const { sender, faults, receivedAt } = file;
  const answers = await answersInFile(tx, id);
  // A file refused before any message could be read gets one row for itself.
  const itself = { id: 0, type: 'HDR', subject: null, userReference: null, caseId: null, eventDate: null };
  const messages =
    answers.length === 0 && faults.length > 0 ? [{ ...itself, faults, receivedAt, decidedAt: now }] : answers;
  const own = acknowledgementsOf(markets, file.kind, { sender, file, messages, refData, now });
  await sendMail(tx, (await folderAnswers(tx, markets, { file, own, now })) ?? own);
  await sendMail(tx, warningNotices(file, answers, now, processOf(markets, file.kind)?.lossWarnings));
}
