import { nextExchange } from '../../../db/au-gas/exchange/inbox.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { passOn } from './pass-on.ts';
import type { AuExchangeActivities } from './types.ts';

export function auExchangeActivities(dependencies: Dependencies): WithFailures<AuExchangeActivities> {
  return {
    failures: { kinds: [AU_EXCHANGE], decide: 'passOnExchange' },

    passOnExchange: (sender, messageId) =>
      inLockedTransaction(dependencies, `exchanges of ${sender}`, async (transaction) => {
        const message = await nextExchange(transaction.tx, sender, messageId);
        if (!message) return false;
        await passOn(transaction, message);
        return message.id < messageId;
      }),
  };
}
