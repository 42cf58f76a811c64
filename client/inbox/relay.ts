import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import { answerOf } from '../../db/inbox/files.ts';
import { markHandedOver } from '../../db/inbox/messages.ts';
import {
  claimMessages,
  claimWakeups,
  deleteWakeup,
  type Errand,
  type MessageErrand,
  putOffMessage,
  putOffWakeup,
} from '../../db/inbox/relay.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { readStore } from '../../db/store/store.ts';
import type { Store } from '../../schemas/store.ts';
import type { Engine } from '../engine.ts';
import { processOf } from '../processes.ts';
import { marketTime } from '../session.ts';
import { finishFiles } from './finish-files.ts';

const BATCH = 64;
/** Enough to keep the workers busy, and few enough that callers of the API are still served promptly. */
const AT_ONCE = 8;
const MOST_IN_HAND = 2 * AT_ONCE;

/** An errand that takes longer gives up its place and goes on alone, so that one failing workflow holds up no other. */
const PATIENCE_MS = 1000;

/**
 * One round of the relay: the oldest waiting messages and wake-ups go to their workflows. Says if any did.
 * Errands that outlast the round are in `stragglers` until they end.
 */
export async function relayOnce(engine: Engine, stragglers: Set<Promise<unknown>>): Promise<boolean> {
  const { db, workflows, logger } = engine;
  const store = await readStore(db);

  async function run<E extends Errand>(
    errands: E[],
    deliver: (errand: E) => Promise<void>,
    putOff: typeof putOffMessage,
  ): Promise<number> {
    async function attempt(errand: E): Promise<boolean> {
      try {
        await deliver(errand);
        return true;
      } catch (err) {
        logger.warn({ err, ...(errand as Errand) }, 'The workflow did not confirm; the relay will try again');
        // Should this fail too, the lease runs out to the same effect.
        await putOff(db, errand.id).catch(() => {});
        return false;
      }
    }
    function patiently(errand: E): Promise<boolean> {
      const running = attempt(errand).finally(() => stragglers.delete(running));
      stragglers.add(running);
      return stragglers.size > MOST_IN_HAND
        ? running
        : Promise.race([running, sleep(PATIENCE_MS, true, { ref: false })]);
    }
    return (await pMap(errands, patiently, { concurrency: AT_ONCE })).filter(Boolean).length;
  }

  let delivered = 0;
  // While Temporal is away nothing is claimed, so that no backoff stands in the way when it returns.
  if (await workflows.reachable()) {
    delivered += await run(
      await claimMessages(db, BATCH),
      (errand) => relayMessage(engine, store, errand),
      putOffMessage,
    );
    delivered += await run(
      await claimWakeups(db, BATCH),
      (errand) => relayWakeup(engine, store, errand),
      putOffWakeup,
    );
  }
  await finishFiles(engine, store.market, await marketTime(engine, store));
  return delivered > 0;
}

async function relayMessage(engine: Engine, store: Store, errand: MessageErrand): Promise<void> {
  await engine.workflows.handOver(store.id, errand);
  const now = await marketTime(engine, store);
  await engine.db.transaction(async (tx) => {
    const message = await markHandedOver(tx, errand.id, now);
    // Its sender was told only that it had been received, and would otherwise not hear of the refusal.
    const unheard = message && message.fileId === null && message.faults.length > 0;
    const mail =
      unheard &&
      processOf(message.kind)?.acknowledge({
        sender: message.sender,
        file: null,
        messages: [answerOf(message)],
        market: store.market,
        now,
      });
    if (mail) await sendMail(tx, mail);
  });
}

async function relayWakeup(engine: Engine, store: Store, errand: Errand): Promise<void> {
  await engine.workflows.wake(store.id, errand);
  await deleteWakeup(engine.db, errand.id);
}
