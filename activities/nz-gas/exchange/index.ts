import { lockSubject } from '../../../db/core/locks.ts';
import { nextInOutbox } from '../../../db/nz-gas/exchange/transfers.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { transferFile } from './transfer.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(dependencies: Dependencies): NzExchangeActivities {
  return {
    transferNextFile: (sender, messageId) =>
      inLockedTransaction(
        dependencies,
        (tx) => lockSubject(tx, `GIEP outbox ${sender}`),
        async (transaction) => {
          const file = await nextInOutbox(transaction.tx, sender, messageId);
          if (file) await transferFile(transaction, file);
          return file !== undefined && file.messageId < messageId;
        },
      ),
  };
}
