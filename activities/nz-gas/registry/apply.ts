import { recordVerdicts } from '../../../db/core/inbox/messages.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { type HistoryChange, saveHistories } from '../../../db/nz-gas/registry/events.ts';
import { verdictOf } from '../../../rules/core/decision.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import { acknowledgeOnline } from '../../../rules/nz-gas/registry/maintenance/answers.ts';
import type { Ledger } from '../../../rules/nz-gas/registry/maintenance/ledger.ts';
import type { MaintenanceMessage } from '../../../schemas/nz-gas/registry/maintenance.ts';
import type { Transaction } from '../../core/transaction.ts';

/** Decides a run of maintenance messages, and writes their events, verdicts and acknowledgements together. */
export async function applyMaintenance(
  { tx, now }: Transaction,
  ledger: Ledger,
  messages: MaintenanceMessage[],
): Promise<void> {
  const decided = messages.map((message) => {
    const { icp } = message.body;
    const before = ledger.recordOf(icp).history;
    const verdict = { ...verdictOf(ledger.maintain(message)), id: message.id };
    return { message, verdict, icp, before, after: ledger.recordOf(icp).history };
  });
  for (const round of inRounds(decided.filter(({ before, after }) => before !== after)))
    await saveHistories(tx, round);
  await recordVerdicts(
    tx,
    decided.map(({ verdict }) => verdict),
    now,
  );
  // A file's rows are acknowledged together once all are decided.
  const online = decided.filter(({ message, verdict }) => !message.file && verdict.faults.length === 0);
  await sendMail(
    tx,
    online.map(({ message, after }) => acknowledgeOnline(message, after, now)),
  );
}

/** Each ICP's first change, then each one's second, and so on: one statement cannot write an event twice. */
function inRounds(changes: HistoryChange[]): HistoryChange[][] {
  const placed = [...groupBy(changes, ({ icp }) => icp).values()].flatMap((ofIcp) => [...ofIcp.entries()]);
  return [...groupBy(placed, ([round]) => round).values()].map((round) => round.map(([, change]) => change));
}
