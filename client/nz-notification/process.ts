import { withMailWaiting } from '../../db/nz-notification/preferences.ts';
import { answerMayDiffer } from '../../rules/inbox/resending.ts';
import { readResendFile } from '../../rules/nz-notification/read-file.ts';
import { acknowledgement } from '../../rules/nz-registry/acknowledgement.ts';
import { NZ_NOTIFICATION } from '../../schemas/nz-notification/kind.ts';
import type { Engine } from '../engine.ts';
import type { Process } from '../process.ts';
import { notifyOfChanges } from './notify.ts';
import { postFor } from './posting.ts';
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
  chores: (engine) => [
    { name: 'notifying of changes', pauseMs: 1000, round: () => notifyOfChanges(engine) },
    { name: 'sending of batches', pauseMs: 10_000, round: () => sendBatches(engine) },
    { name: 'resending', pauseMs: 1000, round: () => answerResendRequest(engine) },
  ],
};
