import { lockSubject } from '../../../db/core/locks.ts';
import { nextInOutbox } from '../../../db/nz-gas/exchange/transfers.ts';
import { type Dependencies, sit } from '../../core/transaction.ts';
import { transferFile } from './transfer.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(dependencies: Dependencies): NzExchangeActivities {
  return {
    transferNextFile: (sender, messageId) =>
      sit(
        dependencies,
        (tx) => lockSubject(tx, `GIEP outbox ${sender}`),
        async (sitting) => {
          const file = await nextInOutbox(sitting.tx, sender, messageId);
          if (file) await transferFile(sitting, file);
          return file !== undefined && file.messageId < messageId;
        },
      ),
  };
}
