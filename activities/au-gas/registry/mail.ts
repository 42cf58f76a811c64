import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { newMailId, sendMail } from '../../../db/core/mailbox/mail.ts';
import { mailOf, type Outcome, type Outgoing } from '../../../rules/au-gas/asexml/mail.ts';
import type { Transaction } from '../../core/transaction.ts';

export async function sendOutgoing({ tx, store, now }: Transaction, outgoing: Outgoing[]): Promise<void> {
  await sendMail(tx, mailOf(outgoing, store.refData, now, newMailId));
}

export async function recordOutcome(
  transaction: Transaction,
  id: number,
  { outgoing, ...findings }: Outcome,
): Promise<void> {
  await recordVerdict(transaction.tx, id, findings, transaction.now);
  await sendOutgoing(transaction, outgoing);
}
