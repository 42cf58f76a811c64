import { answerOf, findFile } from '../../../db/core/inbox/files.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { AcknowledgeGivenUp, WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, decideNext } from '../../core/transaction.ts';
import { transferFile } from './transfer.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(dependencies: Dependencies): WithFailures<NzExchangeActivities> {
  return {
    failures: { kinds: [NZ_EXCHANGE], decide: 'transferNextFile' },

    transferNextFile: decideNext(dependencies, { kind: NZ_EXCHANGE, lock: 'GIEP outbox' }, transferFile),
  };
}

/** A GIEP file that is given up gets none of the transfer's notices, so it gets the registry's acknowledgement. */
export const acknowledgeGivenUp: AcknowledgeGivenUp = async ({ tx, now }, message) => {
  const file = message.kind === NZ_EXCHANGE && message.fileId && (await findFile(tx, message.fileId));
  if (file)
    await sendMail(tx, [acknowledgement({ sender: file.sender, file, messages: [answerOf(message)], now })]);
};
