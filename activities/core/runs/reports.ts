import { compress } from '../../../db/core/mailbox/documents.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { reportsOfRun, saveReports, type WrittenReport } from '../../../db/core/runs/reports.ts';
import type { Declared } from '../../../rules/core/runs/calculations.ts';
import { audienceOf, piecesOf } from '../../../rules/core/runs/drafts.ts';
import type { Draft, RunContext } from '../../../schemas/core/runs/calculation.ts';
import type { RunTransaction } from './steps.ts';

/** One at a time, so that only compressed reports are held. */
export async function writeDrafts(
  declared: Declared,
  drafts: Draft[],
  occasion: Pick<RunContext, 'refData' | 'at'>,
): Promise<WrittenReport[]> {
  const written: WrittenReport[] = [];
  for (const draft of drafts) {
    const { code, name } = draft;
    const audience = audienceOf(declared, draft, occasion);
    written.push({ code, name, ...audience, gzipped: await compress(piecesOf(draft)) });
  }
  return written;
}

/** Writes a run's last reports, and puts each of its reports that is not public in its recipient's mailbox. */
export async function sendReports(transaction: RunTransaction, last: Draft[]): Promise<void> {
  const { tx, store, now, run } = transaction;
  await saveReports(tx, run.id, await writeDrafts(transaction, last, { refData: store.refData, at: now }));
  const addressed = (await reportsOfRun(tx, run.id)).filter((report) => !report.public);
  await sendMail(
    tx,
    addressed.map(({ recipient, code, name, documentId }) => ({
      recipient,
      type: code.toUpperCase(),
      name,
      documentId,
      timeNamed: false,
      sentAt: now,
      messageId: null,
    })),
  );
}
