import { nextExchange } from '../../../db/au-gas/exchange/inbox.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { passOn } from './pass-on.ts';
import type { AuExchangeActivities } from './types.ts';

export function auExchangeActivities(dependencies: Dependencies): AuExchangeActivities {
  return {
    passOnExchange: (sender, messageId) =>
      inLockedTransaction(
        dependencies,
        (tx) => lockSubject(tx, `exchanges of ${sender}`),
        async (transaction) => {
          const message = await nextExchange(transaction.tx, sender, messageId);
          if (!message) return false;
          await passOn(transaction, message);
          return message.id < messageId;
        },
      ),
  };
}
