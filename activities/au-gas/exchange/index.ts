import { nextExchange } from '../../../db/au-gas/exchange/inbox.ts';
import { lockSubject } from '../../../db/core/locks.ts';
import { type Dependencies, sit } from '../../core/transaction.ts';
import { passOn } from './pass-on.ts';
import type { AuExchangeActivities } from './types.ts';

export function auExchangeActivities(dependencies: Dependencies): AuExchangeActivities {
  return {
    passOnExchange: (sender, messageId) =>
      sit(
        dependencies,
        (tx) => lockSubject(tx, `exchanges of ${sender}`),
        async (sitting) => {
          const message = await nextExchange(sitting.tx, sender, messageId);
          if (!message) return false;
          await passOn(sitting, message);
          return message.id < messageId;
        },
      ),
  };
}
