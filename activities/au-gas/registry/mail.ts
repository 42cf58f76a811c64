import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { newMailId, sendMail } from '../../../db/core/mailbox/mail.ts';
import { acknowledgementsOwed } from '../../../rules/au-gas/asexml/acknowledgement.ts';
import { mailOf, type Outcome, type Outgoing } from '../../../rules/au-gas/asexml/mail.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { AcknowledgeGivenUp } from '../../core/failures/hooks.ts';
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

/** An aseXML transaction that is given up is rejected like any other. */
export const acknowledgeGivenUp: AcknowledgeGivenUp = async (transaction, message) => {
  if (Region.safeParse(message.envelope?.region).success)
    await sendOutgoing(transaction, acknowledgementsOwed(message));
};
