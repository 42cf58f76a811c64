import { recordVerdict } from '../../db/inbox/messages.ts';
import { newMailId } from '../../db/mailbox/ids.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { mailOf, type Outcome, type Outgoing } from '../../rules/asexml/mail.ts';
import type { Sitting } from '../on-subject.ts';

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
