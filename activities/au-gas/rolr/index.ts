import { recordVerdict } from '../../../db/core/inbox/messages.ts';
import { type MessageRef, oldestUndecided, undecidedMessages } from '../../../db/core/inbox/undecided.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import type { CustomerList, ListType } from '../../../schemas/au-gas/rolr/customers.ts';
import {
  AU_ROLR,
  DECLARATION,
  ROLR_STAGES,
  type RolrStage,
  type Terms,
} from '../../../schemas/au-gas/rolr/event.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import { breachBatch, bulkBatch, openTransfersBatch, remainderBatch } from './batches.ts';
import { filesBatch } from './files.ts';
import { decideDeclaration, decideList } from './messages.ts';
import { standingAt, step } from './record.ts';
import type { AuRolrActivities } from './types.ts';

export function auRolrActivities(dependencies: Dependencies): WithFailures<AuRolrActivities> {
  const { db } = dependencies;

  const readRolrEvents: AuRolrActivities['readRolrEvents'] = (subject) =>
    inLockedTransaction(dependencies, subject, (transaction) => standingAt(transaction, subject));

  /** Each message has its own transaction, since only a declaration needs the whole market to wait. */
  function decide(subject: string, { id, type }: MessageRef): Promise<void> {
    const lock = type === DECLARATION ? lockMarket : subject;
    return inLockedTransaction(dependencies, lock, async (transaction) => {
      const [message] = await undecidedMessages(transaction.tx, { kind: AU_ROLR, subject }, id);
      if (message?.id !== id) return;
      const verdict =
        type === DECLARATION
          ? await decideDeclaration(transaction, message as Received<string, Terms>)
          : await decideList(transaction, message as Received<ListType, CustomerList>);
      await recordVerdict(transaction.tx, id, verdict, transaction.now);
    });
  }

  return {
    failures: { kinds: [AU_ROLR], decide: 'applyRolrMessage' },

    readRolrEvents,
    async applyRolrMessage(subject, throughId) {
      for (;;) {
        const [next] = await oldestUndecided(db, { kinds: [AU_ROLR], subjects: [subject], throughId }, 1);
        if (!next) return readRolrEvents(subject);
        await decide(subject, next);
      }
    },
    settleOpenTransfers: step(dependencies, ['declared', 'settling'], (event) =>
      openTransfersBatch(db, event),
    ),
    moveCustomers: step(dependencies, ['settled', 'moving'], async () => bulkBatch),
    moveRemainingCustomers: step(dependencies, ['movingRest'], (event) =>
      remainderBatch(dependencies, event),
    ),
    issueRolrFiles: step(dependencies, ['issuing'], (event) => filesBatch(dependencies, event)),
    recordRolrBreaches: step(dependencies, Object.keys(ROLR_STAGES) as RolrStage[], async (event) =>
      breachBatch(event),
    ),
  };
}
