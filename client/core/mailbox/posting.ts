import type { Db } from '../../../db/core/connection.ts';
import { lockMailbox } from '../../../db/core/locks.ts';
import { contentsOf, markBatched, withMailWaiting } from '../../../db/core/mailbox/batches.ts';
import { lastPostedName, post, sendItem, unpostedMail } from '../../../db/core/mailbox/mail.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { nextFreeName } from '../../../rules/core/files/names.ts';
import { type BatchPlanner, sortMail } from '../../../rules/core/mailbox/batches.ts';
import type { WaitingMail } from '../../../schemas/core/files.ts';
import type { Engine } from '../engine.ts';
import type { ClientStore } from '../market.ts';
import { type Session, storeAndTime } from '../session.ts';
import { isolating } from '../set-aside.ts';

type Item = Pick<WaitingMail, 'id' | 'name' | 'type' | 'timeNamed'>;

/**
 * Posting gives an item its final name and its place in the mailbox, alone or in a batch. The mailbox's reader
 * does it, so that senders never queue for a busy mailbox. `released` also posts batches that are not due yet.
 */
export async function postWaitingMail(
  tx: Db,
  { store, now }: Pick<Session, 'store' | 'now'>,
  recipient: string,
  released = false,
): Promise<void> {
  await lockMailbox(tx, recipient);
  const waiting = await unpostedMail(tx, recipient);
  if (waiting.length === 0) return;
  const planners: BatchPlanner[] = [];
  for (const { mailbox } of store.markets)
    if (mailbox?.batching) planners.push(await mailbox.batching.plannerFor(tx, recipient));
  const planOf: BatchPlanner = (item) => planners.map((planner) => planner(item)).find(Boolean);
  const { alone, batches } = sortMail(waiting, planOf, now, released);
  for (const batch of batches) {
    const parts = batch.items.map(({ id }) => id);
    const mail = batch.plan.join(recipient, batch, await contentsOf(tx, parts));
    const id = await sendItem(tx, mail);
    await place(tx, recipient, [{ ...mail, id }]);
    await markBatched(tx, parts, id);
  }
  if (alone.length > 0) await place(tx, recipient, alone);
}

/** Posts participants' mail without waiting for them to read it, as a webhook needs. */
export async function postFor(engine: Engine, recipients: string[]): Promise<void> {
  if (recipients.length === 0) return;
  const { store, now } = await storeAndTime(engine);
  const { attempt } = await isolating(engine, 'mailbox of');
  for (const recipient of recipients)
    await attempt(recipient, () =>
      engine.db.transaction((tx) => postWaitingMail(tx, { store, now }, recipient)),
    );
}

/** The participants whose mail may be held for a batch. */
export async function batchRecipients(db: Db, { markets }: ClientStore): Promise<string[]> {
  return (await Promise.all(markets.map(({ mailbox }) => mailbox?.batching?.recipients(db) ?? []))).flat();
}

/** Sends each batch on time, so that cases and the audit trail show it even if nobody reads that mailbox. */
export async function postDueBatches(engine: Engine): Promise<false> {
  const { db, markets } = engine;
  await postFor(engine, await withMailWaiting(db, await batchRecipients(db, await readStore(db, markets))));
  return false;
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
