import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import type { Db } from '../../../db/core/connection.ts';
import {
  claimMessages,
  claimWakeups,
  deleteWakeup,
  type Errand,
  type MessageErrand,
  putOffMessage,
  putOffWakeup,
  workflowOf,
} from '../../../db/core/inbox/relay.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import type { Store } from '../../../schemas/core/store.ts';
import { confirmMessage } from '../confirm-message.ts';
import { type Engine, ringForRelay } from '../engine.ts';

const BATCH = 64;
/** Enough to keep the workers busy, and few enough that callers of the API are still served promptly. */
const AT_ONCE = 8;
const MOST_IN_HAND = 2 * AT_ONCE;

/** After this the round stops waiting for a workflow, whose hand-over goes on, so that it holds up no other. */
const PATIENCE_MS = 1000;

/**
 * One round of the relay: the oldest waiting messages and wake-ups go to their workflows. Says if any did.
 * A workflow is in `inHand` until its errands end, which may be after the round.
 */
export async function relayOnce(engine: Engine, inHand: Map<string, Promise<unknown>>): Promise<boolean> {
  const { db, workflows, logger } = engine;
  const store = await readStore(db, engine.markets);

  async function run<E extends Errand>(
    claim: (db: Db, limit: number, inHand: string[]) => Promise<E[]>,
    deliver: (errand: E) => Promise<void>,
    putOff: typeof putOffMessage,
  ): Promise<number> {
    async function inOrder(errands: E[]): Promise<boolean> {
      for (const errand of errands) {
        try {
          await deliver(errand);
        } catch (err) {
          logger.warn(
            { err, ...(errand as Errand) },
            'The workflow did not confirm; the relay will try again',
          );
          // Should this fail too, the lease runs out to the same effect.
          await putOff(db, errand.id, errand).catch(() => {});
          return false;
        }
      }
      return true;
    }
    function patiently([workflow, errands]: [string, E[]]): Promise<boolean> {
      const running = inOrder(errands).finally(() => {
        inHand.delete(workflow);
        ringForRelay(engine);
      });
      inHand.set(workflow, running);
      return inHand.size > MOST_IN_HAND
        ? running
        : Promise.race([running, sleep(PATIENCE_MS, true, { ref: false })]);
    }
    const claimed = groupBy(await claim(db, BATCH, [...inHand.keys()]), workflowOf);
    return (await pMap(claimed, patiently, { concurrency: AT_ONCE })).filter(Boolean).length;
  }

  let delivered = 0;
  // While Temporal is away nothing is claimed, so that no backoff stands in the way when it returns.
  if (await workflows.reachable()) {
    delivered += await run(claimMessages, (errand) => relayMessage(engine, store, errand), putOffMessage);
    delivered += await run(claimWakeups, (errand) => relayWakeup(engine, store, errand), putOffWakeup);
  }
  return delivered > 0;
}

async function relayMessage(engine: Engine, store: Store, errand: MessageErrand): Promise<void> {
  await engine.workflows.relay(store.id, errand);
  await confirmMessage(engine, store, errand.id);
}

async function relayWakeup(engine: Engine, store: Store, errand: Errand): Promise<void> {
  await engine.workflows.wake(store.id, errand);
  await deleteWakeup(engine.db, errand.id);
}
