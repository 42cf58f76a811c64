import { selectCandidates } from '../../../db/au-gas/discovery/candidates.ts';
import { insertEnquiries } from '../../../db/au-gas/discovery/enquiries.ts';
import { undecidedMessages } from '../../../db/core/inbox/undecided.ts';
import { searchFor } from '../../../rules/au-gas/discovery/addresses.ts';
import { answer } from '../../../rules/au-gas/discovery/answer.ts';
import { enquiriesIn } from '../../../rules/au-gas/discovery/inbound.ts';
import { type Answered, outcomeOf } from '../../../rules/au-gas/discovery/replies.ts';
import { regionContext } from '../../../rules/au-gas/registry/step.ts';
import { AU_DISCOVERY } from '../../../schemas/au-gas/discovery/kind.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../../core/transaction.ts';
import { recordOutcome } from '../registry/mail.ts';
import type { AuDiscoveryActivities } from './types.ts';

export function auDiscoveryActivities(dependencies: Dependencies): WithFailures<AuDiscoveryActivities> {
  return {
    answerEnquiries: (sender, throughId) =>
      inLockedTransaction(dependencies, `${AU_DISCOVERY} ${sender}`, async (transaction) => {
        const at = { kind: AU_DISCOVERY, subject: sender };
        const waiting = await undecidedMessages(transaction.tx, at, throughId);
        for (const message of waiting) await answerMessage(transaction, message);
      }),
    failures: { kinds: [AU_DISCOVERY], decide: 'answerEnquiries' },
  };
}

async function answerMessage(transaction: Transaction, message: Received): Promise<void> {
  const { tx, store } = transaction;
  const { id: messageId, sender, receivedAt, envelope } = message;
  // Only Victoria's file comes with no envelope.
  const region = Region.parse(envelope?.region ?? 'vic');
  const asking = { ...regionContext({ refData: store.refData, region }, receivedAt), sender };
  const answered: Answered[] = [];
  for (const enquiry of enquiriesIn(message)) {
    const candidates = await selectCandidates(tx, asking, searchFor(enquiry.sought));
    answered.push({ enquiry, answer: answer(asking, enquiry, candidates) });
  }
  const origin = { messageId, region, sender, receivedAt, receivedOn: asking.today };
  await insertEnquiries(
    tx,
    answered.map((each) => ({ ...origin, ...each.enquiry, ...each.answer })),
  );
  await recordOutcome(transaction, messageId, outcomeOf(asking, message, answered));
}
