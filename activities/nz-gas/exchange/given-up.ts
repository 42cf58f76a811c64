import { answerOf, findFile } from '../../../db/core/inbox/files.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { AcknowledgeGivenUp } from '../../core/failures/hooks.ts';

/** A GIEP file that is given up gets none of the transfer's notices, so it gets the registry's acknowledgement. */
export const acknowledgeGivenUp: AcknowledgeGivenUp = async ({ tx, now }, message) => {
  const file = message.kind === NZ_EXCHANGE && message.fileId && (await findFile(tx, message.fileId));
  if (file)
    await sendMail(tx, [acknowledgement({ sender: file.sender, file, messages: [answerOf(message)], now })]);
};
