import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import type { PendingMessage } from '../../../db/core/inbox/undecided.ts';
import { lockMailbox } from '../../../db/core/locks.ts';
import { sendMail, unpostedMail } from '../../../db/core/mailbox/mail.ts';
import { deliveredBefore } from '../../../db/nz-gas/notification/notifications.ts';
import { preferencesOf } from '../../../db/nz-gas/notification/preferences.ts';
import { dueWithin, sortMail } from '../../../rules/core/mailbox/batches.ts';
import { batchPlanner } from '../../../rules/nz-gas/notification/delivery.ts';
import { storedRequest } from '../../../rules/nz-gas/notification/read-file.ts';
import { resentMail, soughtBy } from '../../../rules/nz-gas/notification/resend.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { ResendRequest } from '../../../schemas/nz-gas/notification/api.ts';
import type { ResendAction } from '../../../schemas/nz-gas/notification/files.ts';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, decideNext, type Transaction } from '../../core/transaction.ts';
import type { NzNotificationActivities } from './types.ts';

export function nzNotificationActivities(dependencies: Dependencies): WithFailures<NzNotificationActivities> {
  return {
    failures: { kinds: [NZ_NOTIFICATION], decide: 'answerResendRequest' },
    answerResendRequest: decideNext(
      dependencies,
      { kind: NZ_NOTIFICATION, lock: 'requests to resend' },
      answer,
    ),
  };
}

async function answer({ tx, now }: Transaction, message: PendingMessage): Promise<void> {
  const {
    sender: recipient,
    type,
    body,
    raw,
  } = message as PendingMessage & Received<ResendAction, ResendRequest | null>;
  const request = body ?? storedRequest(type, raw);
  const sought = soughtBy(type, request);

  // Mail that is due counts as delivered, whether or not the mailbox has been read since.
  await lockMailbox(tx, recipient);
  const preferences = await preferencesOf(tx, recipient);
  const waiting = sortMail(await unpostedMail(tx, recipient), batchPlanner(preferences), now);
  const found = await deliveredBefore(tx, { ...sought, recipient, due: dueWithin(waiting, sought) });

  const to = { recipient, sentAt: now, messageId: message.id };
  await sendMail(tx, [resentMail(type, request, to, found, preferences.fileVersion)]);
  await recordVerdict(tx, message.id, { faults: [] }, now);
}
