import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { lockMailbox } from '../../../db/core/locks.ts';
import { sendMail, unpostedMail } from '../../../db/core/mailbox/mail.ts';
import { preferencesOf } from '../../../db/nz-gas/notification/preferences.ts';
import { deliveredBefore, nextResendRequest } from '../../../db/nz-gas/notification/requests.ts';
import { dueWithin, sortMail } from '../../../rules/core/mailbox/batches.ts';
import { batchPlanner } from '../../../rules/nz-gas/notification/delivery.ts';
import { storedRequest } from '../../../rules/nz-gas/notification/read-file.ts';
import { resentMail, soughtBy } from '../../../rules/nz-gas/notification/resend.ts';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction, type Transaction } from '../../core/transaction.ts';
import type { NzNotificationActivities } from './types.ts';

export function nzNotificationActivities(dependencies: Dependencies): WithFailures<NzNotificationActivities> {
  return {
    failures: { kinds: [NZ_NOTIFICATION], decide: 'answerResendRequest' },
    answerResendRequest: (sender, messageId) =>
      inLockedTransaction(dependencies, `requests to resend ${sender}`, (transaction) =>
        answerNext(transaction, sender, messageId),
      ),
  };
}

async function answerNext({ tx, now }: Transaction, recipient: string, throughId: number): Promise<boolean> {
  const message = await nextResendRequest(tx, recipient, throughId);
  if (!message) return false;
  const request = message.body ?? storedRequest(message.type, message.raw);
  const sought = soughtBy(message.type, request);

  // Mail that is due counts as delivered, whether or not the mailbox has been read since.
  await lockMailbox(tx, recipient);
  const preferences = await preferencesOf(tx, recipient);
  const waiting = sortMail(await unpostedMail(tx, recipient), batchPlanner(preferences), now);
  const found = await deliveredBefore(tx, { ...sought, recipient, due: dueWithin(waiting, sought) });

  const to = { recipient, sentAt: now, messageId: message.id };
  await sendMail(tx, [resentMail(message.type, request, to, found, preferences.fileVersion)]);
  await recordVerdict(tx, message.id, { faults: [], caseId: null, eventDate: null }, now);
  return message.id < throughId;
}
