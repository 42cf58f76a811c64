import { answersInFile, markFilesDone } from '../../db/inbox/files.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { acknowledgement } from '../../rules/nz-registry/acknowledgement.ts';
import type { Market } from '../../schemas/market.ts';
import type { Engine } from '../engine.ts';
import { processOf } from '../processes.ts';
import { answersToCsvFile } from '../sftp/acknowledge.ts';

/** Closes each file whose messages have all been handed over, and acknowledges it exactly once. */
export async function finishFiles(engine: Engine, market: Market, now: Date): Promise<void> {
  await engine.db.transaction(async (tx) => {
    for (const file of await markFilesDone(tx, now)) {
      const { sender, faults, receivedAt } = file;
      const answers = await answersInFile(tx, file.id);
      // A file refused before any message could be read gets one row for itself.
      const itself = {
        id: 0,
        type: 'HDR',
        subject: null,
        userReference: null,
        caseId: null,
        eventDate: null,
      };
      const messages =
        answers.length === 0 && faults.length > 0
          ? [{ ...itself, faults, receivedAt, decidedAt: now }]
          : answers;
      const answer = { sender, file, messages, market, now };
      const own = processOf(file.kind)?.acknowledge(answer);
      await sendMail(
        tx,
        (await answersToCsvFile(tx, file, own ?? [], now)) ?? own ?? [acknowledgement(answer)],
      );
    }
  });
}
