import { databaseOf } from '../../db/core/connection.ts';
import { isOutage } from '../../db/core/errors.ts';
import { isHopeless, markGivenUp, noteFailure } from '../../db/core/failures/failures.ts';
import { answerOf } from '../../db/core/inbox/files.ts';
import { markHandedOver } from '../../db/core/inbox/messages.ts';
import { sendMail } from '../../db/core/mailbox/mail.ts';
import type { Store } from '../../schemas/core/store.ts';
import type { Engine } from './engine.ts';
import { acknowledgementsOf } from './inbox/acknowledge.ts';
import { processOf } from './market.ts';
import { marketTime } from './session.ts';

/** Notes that Temporal has confirmed a relayed message. An acknowledgement that keeps failing is left out in the end. */
export async function confirmMessage(engine: Engine, store: Store, id: number): Promise<void> {
  const { db } = engine;
  const now = await marketTime(engine, store);
  try {
    await db.transaction(async (tx) => {
      const message = await markHandedOver(tx, id, now);
      // Its sender was told only that it had been received, and would otherwise not hear of the refusal.
      if (!message || message.fileId !== null || message.faults.length === 0) return;
      const answer = {
        sender: message.sender,
        file: null,
        messages: [answerOf(message)],
        refData: store.refData,
        now,
      };
      if (processOf(engine.markets, message.kind))
        await sendMail(tx, acknowledgementsOf(engine.markets, message.kind, answer));
    });
  } catch (error) {
    const failing = { work: 'acknowledgement of message', item: String(id) };
    if (isOutage(error) || !isHopeless(await noteFailure(db, failing, error), databaseOf(db).limits))
      throw error;
    await db.transaction(async (tx) => {
      await markHandedOver(tx, id, now);
      await markGivenUp(tx, failing);
    });
  }
}
