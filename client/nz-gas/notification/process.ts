import { withMailWaiting } from '../../../db/nz-gas/notification/preferences.ts';
import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { readResendFile } from '../../../rules/nz-gas/notification/read-file.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import type { Engine } from '../../core/engine.ts';
import { postFor } from '../../core/mailbox/posting.ts';
import type { Process } from '../../core/process.ts';
import { notifyOfChanges } from '../pollers/notify.ts';
import { answerResendRequest } from './resend.ts';

/** Reading a mailbox makes its batches too. This keeps the audit trail true for one that nobody reads. */
async function sendBatches(engine: Engine): Promise<false> {
  await postFor(engine, await withMailWaiting(engine.db));
  return false;
}

export const nzNotification: Process = {
  kind: NZ_NOTIFICATION,
  right: 'maintenance',
  readFile: (rows, { sender }) => readResendFile(rows, sender),
  isNewInput: answerMayDiffer,
  acknowledge: (acknowledging) => [acknowledgement(acknowledging)],
  pollers: (engine) => [
    { name: 'notifying of changes', pauseMs: 1000, round: () => notifyOfChanges(engine) },
    { name: 'sending of batches', pauseMs: 10_000, round: () => sendBatches(engine) },
    { name: 'resending', pauseMs: 1000, round: () => answerResendRequest(engine) },
  ],
};
