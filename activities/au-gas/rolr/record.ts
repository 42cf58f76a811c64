import { saveEvent, selectEvents } from '../../../db/au-gas/rolr/events.ts';
import { saveCase } from '../../../db/core/cases/save.ts';
import { caseOf, milestoneOf } from '../../../rules/au-gas/rolr/case.ts';
import { standingOf } from '../../../rules/core/cases/standing.ts';
import { deadlineEntries } from '../../../rules/core/cases/timeline.ts';
import type { RolrEvent, RolrStage } from '../../../schemas/au-gas/rolr/event.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { withHeartbeat } from '../../core/heartbeat.ts';
import {
  type Dependencies,
  inLockedTransaction,
  type Lock,
  type Transaction,
} from '../../core/transaction.ts';
import type { RolrStep } from './types.ts';

export async function standingAt({ tx, store }: Transaction, subject: string): Promise<Standing<RolrStage>> {
  return standingOf((await selectEvents(tx, { subject })).map(caseOf), store.clockOffsetMs);
}

/** One batch of a stage, as it was prepared from the event before any lock was taken. */
export interface Batch {
  lock: Lock;
  commit(transaction: Transaction, event: RolrEvent): Promise<RolrEvent>;
}

/** Makes an activity of a stage's work. A batch is dropped if another attempt has moved the event on meanwhile. */
export function step(
  dependencies: Dependencies,
  stages: RolrStage[],
  prepare: (event: RolrEvent) => Promise<Batch>,
): RolrStep {
  return (subject, caseId, firedAt) =>
    withHeartbeat(async () => {
      const [seen] = await selectEvents(dependencies.db, { caseId });
      const batch = seen && stages.includes(seen.stage) ? await prepare(seen) : undefined;
      // A worker's clock may be a little behind Temporal's.
      const clock = async (): Promise<number> => Math.max(firedAt, await dependencies.clock());
      const lock = batch?.lock ?? (async () => {});
      return inLockedTransaction({ ...dependencies, clock }, lock, async (transaction) => {
        const [event] = await selectEvents(transaction.tx, { caseId });
        if (batch && event && event.stage === seen?.stage && event.after === seen.after)
          await record(transaction, event, await batch.commit(transaction, event));
        return standingAt(transaction, subject);
      });
    });
}

async function record({ tx, now: at }: Transaction, before: RolrEvent, after: RolrEvent): Promise<void> {
  const summary = after.stage !== before.stage && milestoneOf(after);
  const entries = [
    ...deadlineEntries(before.deadlines, after.deadlines, at),
    ...(summary ? [{ at, type: after.stage, summary, actor: null, messageId: null }] : []),
  ];
  await saveCase(tx, { after: caseOf(after), deadlinesBefore: before.deadlines, entries, at });
  await saveEvent(tx, after);
}
