import pMap from 'p-map';
import { answerOf } from '../../db/inbox/files.ts';
import { markHandedOver } from '../../db/inbox/messages.ts';
import {
  claimMessages,
  claimWakeups,
  deleteWakeup,
  type Errand,
  putOffMessage,
  putOffWakeup,
} from '../../db/inbox/relay.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { readStore } from '../../db/store/store.ts';
import type { Store } from '../../schemas/store.ts';
import type { Engine } from '../engine.ts';
import { processOf } from '../processes.ts';
import { marketTime } from '../session.ts';
import { finishFiles } from './files.ts';

const BATCH = 64;
/** Enough to keep the workers busy, and few enough that callers of the API are still served promptly. */
const AT_ONCE = 8;

/** One round of the relay: the oldest waiting messages and wake-ups go to their workflows. Says if any did. */
export async function relayOnce(engine: Engine): Promise<boolean> {
  const { db, workflows } = engine;
  const store = await readStore(db);

  async function run(
    errands: Errand[],
    deliver: (errand: Errand) => Promise<void>,
    putOff: typeof putOffMessage,
  ): Promise<number> {
    const delivered = await pMap(
      errands,
      (errand) =>
        deliver(errand).then(
          () => true,
          async (err) => {
            engine.logger.warn({ err, ...errand }, 'The workflow did not confirm; the relay will try again');
            await putOff(db, errand.id);
            return false;
          },
        ),
      { concurrency: AT_ONCE },
    );
    return delivered.filter(Boolean).length;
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

async function relayMessage(engine: Engine, store: Store, errand: Errand): Promise<void> {
  await engine.workflows.handOver(store.id, errand, errand.id);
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
  await engine.workflows.wake(store.id, errand, errand.id);
  await deleteWakeup(engine.db, errand.id);
}
