import { answerMayDiffer } from '../../../rules/core/inbox/resending.ts';
import { readResendFile } from '../../../rules/nz-gas/notification/read-file.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { NZ_NOTIFICATION } from '../../../schemas/nz-gas/notification/kind.ts';
import type { Process } from '../../core/process.ts';

export const nzNotification: Process = {
  kind: NZ_NOTIFICATION,
  right: 'maintenance',
  readFile: (rows, { sender }) => readResendFile(rows, sender),
  isNewInput: answerMayDiffer,
  // A request's subject is its sender, which does not belong in the column for an ICP.
  acknowledge: ({ messages, ...rest }) => [
    acknowledgement({ ...rest, messages: messages.map((message) => ({ ...message, subject: null })) }),
  ],
};
