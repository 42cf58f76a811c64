import { isOutage } from '../../../db/core/errors.ts';
import { failingMessage, markGivenUp } from '../../../db/core/failures/failures.ts';
import { findMessage, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { STALL_FAULTS } from '../../../schemas/core/stall-faults.ts';
import { type Dependencies, inLockedTransaction } from '../transaction.ts';

/** Refuses a message that cannot be decided. The market lock keeps every activity from deciding it meanwhile. */
export function giveUp(dependencies: Dependencies, id: number, isBatch: boolean): Promise<void> {
  const detail = isBatch
    ? 'its rows were decided, but the answer to them could not be written'
    : 'nothing in it was applied';
  const faults = [fault(STALL_FAULTS.undecidable, null, detail)];
  return inLockedTransaction(dependencies, lockMarket, async (transaction) => {
    const { tx, now } = transaction;
    const message = await findMessage(tx, id);
    if (!message || message.decidedAt) return;
    await recordVerdict(tx, id, { faults }, now);
    await markGivenUp(tx, failingMessage(id));
    if (message.partOf !== null || message.fileId === null) return;
    // The acknowledgement may be the very thing that cannot be written. The verdict stands without it.
    for (const acknowledge of distinct(dependencies.markets.flatMap((each) => each.acknowledgeGivenUp ?? [])))
      await tx
        .transaction((step) =>
          acknowledge({ ...transaction, tx: step }, { ...message, faults, decidedAt: now }),
        )
        .catch((error) => {
          if (isOutage(error)) throw error;
        });
  });
}
