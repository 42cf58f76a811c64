import type { Db } from '../../../db/core/connection.ts';
import { lockMailbox } from '../../../db/core/locks.ts';
import { contentsOf, markBatched } from '../../../db/core/mailbox/batches.ts';
import { lastPostedName, post, sendItem, unpostedMail } from '../../../db/core/mailbox/mail.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { preferencesOf } from '../../../db/nz-gas/notification/preferences.ts';
import { nextFreeName } from '../../../rules/core/files/names.ts';
import { batchMail, sortMail } from '../../../rules/nz-gas/notification/delivery.ts';
import type { WaitingMail } from '../../../schemas/core/files.ts';
import type { Engine } from '../engine.ts';
import { marketTime } from '../session.ts';
import { isolating } from '../set-aside.ts';

type Item = Pick<WaitingMail, 'id' | 'name' | 'type' | 'timeNamed'>;

/**
 * Places, names and batches are given out here, on reading, so that senders never queue for a busy
 * mailbox and need know nothing of its owner's preferences. `released` lets go of what is not due yet.
 */
export async function postWaitingMail(tx: Db, recipient: string, now: Date, released = false): Promise<void> {
  await lockMailbox(tx, recipient);
  const waiting = await unpostedMail(tx, recipient);
  if (waiting.length === 0) return;
  const { alone, batches } = sortMail(waiting, await preferencesOf(tx, recipient), now, released);
  for (const batch of batches) {
    const parts = batch.items.map(({ id }) => id);
    const mail = batchMail(recipient, batch, await contentsOf(tx, parts));
    const id = await sendItem(tx, mail);
    await place(tx, recipient, [{ ...mail, id }]);
    await markBatched(tx, parts, id);
  }
  if (alone.length > 0) await place(tx, recipient, alone);
}

/** For those who must not wait until the mailbox is next read. */
export async function postFor(engine: Engine, recipients: string[]): Promise<void> {
  if (recipients.length === 0) return;
  const now = await marketTime(engine, await readStore(engine.db, engine.markets));
  const { attempt } = await isolating(engine, 'mailbox of');
  for (const recipient of recipients)
    await attempt(recipient, () => engine.db.transaction((tx) => postWaitingMail(tx, recipient, now)));
}

async function place(tx: Db, recipient: string, items: Item[]): Promise<void> {
  const lastNames = new Map<string, string>();
  for (const item of items.filter(({ timeNamed }) => timeNamed)) {
    item.name = nextFreeName(
      item.name,
      lastNames.get(item.type) ?? (await lastPostedName(tx, recipient, item.type)),
    );
    lastNames.set(item.type, item.name);
  }
  await post(tx, recipient, items);
}
