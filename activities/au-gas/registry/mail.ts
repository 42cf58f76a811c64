import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { newMailId } from '../../../db/core/mailbox/ids.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { mailOf, type Outcome, type Outgoing } from '../../../rules/au-gas/asexml/mail.ts';
import type { Sitting } from '../../core/transaction.ts';

export async function sendOutgoing({ tx, store, now }: Sitting, outgoing: Outgoing[]): Promise<void> {
  await sendMail(tx, mailOf(outgoing, store.market, now, newMailId));
}

export async function recordOutcome(
  sitting: Sitting,
  id: number,
  { outgoing, ...findings }: Outcome,
): Promise<void> {
  await recordVerdict(sitting.tx, id, { ...findings, caseId: null, eventDate: null }, sitting.now);
  await sendOutgoing(sitting, outgoing);
}
