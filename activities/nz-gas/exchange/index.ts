import { nextInOutbox } from '../../../db/nz-gas/exchange/transfers.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { transferFile } from './transfer.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(dependencies: Dependencies): WithFailures<NzExchangeActivities> {
  return {
    failures: { kinds: [NZ_EXCHANGE], decide: 'transferNextFile' },

    transferNextFile: (sender, messageId) =>
      inLockedTransaction(dependencies, `GIEP outbox ${sender}`, async (transaction) => {
        const file = await nextInOutbox(transaction.tx, sender, messageId);
        if (file) await transferFile(transaction, file);
        return file !== undefined && file.messageId < messageId;
      }),
  };
}
