import { findFile } from '../../../db/core/inbox/files.ts';
import { findMessage, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { loadHistories } from '../../../db/nz-gas/registry/events.ts';
import { answeredRows } from '../../../db/nz-gas/registry/maintenance.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { answersTo } from '../../../rules/nz-gas/registry/maintenance/answers.ts';
import type { Answered } from '../../../schemas/core/messages.ts';
import type { Transaction } from '../../core/transaction.ts';

const PAGE = 2000;

/** NP-010 for a file whose rows are all decided. Its own verdict marks that this has been done. */
export async function acknowledgeFile({ tx, now }: Transaction, messageId: number): Promise<void> {
  const whole = await findMessage(tx, messageId);
  const file = whole?.fileId && !whole.decidedAt ? await findFile(tx, whole.fileId) : undefined;
  if (!file) return;
  const messages: Answered[] = [];
  for (let after: number | undefined = 0; after !== undefined; ) {
    const rows = await answeredRows(tx, messageId, after, PAGE);
    const histories = await loadHistories(
      tx,
      rows.flatMap(({ subject }) => subject ?? []),
    );
    for (const row of rows) messages.push(...answersTo(row, histories.get(row.subject ?? '') ?? []));
    after = rows.at(-1)?.partId;
  }
  await recordVerdict(tx, messageId, { faults: [] }, now);
  await sendMail(tx, [acknowledgement({ sender: file.sender, file, messages, now })]);
}
