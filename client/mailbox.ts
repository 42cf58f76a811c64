import type { Db } from '../db/connection.ts';
import { lockMailbox } from '../db/locks.ts';
import { findMail, lastPostedName, post, selectMail, unpostedMail } from '../db/mailbox/mail.ts';
import { nextFreeName } from '../rules/files/names.ts';
import type { Download, MailboxItem, MailboxQuery } from '../schemas/files.ts';
import type { Page } from '../schemas/paging.ts';
import { Refusal } from './refusal.ts';
import type { Session } from './session.ts';

/** Oldest first. An item never appears before one that has already been listed. */
export async function listMailbox(
  { engine, caller }: Session,
  query: MailboxQuery,
): Promise<Page<MailboxItem>> {
  await engine.db.transaction((tx) => postWaitingMail(tx, caller.code));
  const page = await selectMail(engine.db, caller.code, query);
  const items = page.items.map(({ position, name, type, sentAt }) => ({
    id: String(position),
    name,
    type,
    sentAt: sentAt.toISOString(),
  }));
  return { ...page, items };
}

export async function readMail({ engine, caller }: Session, id: number): Promise<Download> {
  const found = await findMail(engine.db, caller.code, id);
  if (!found) throw Refusal.because('notFound', `mailbox item ${id}`);
  return found;
}

/** Places and names are given out here, on reading, so that senders never queue for a busy mailbox. */
async function postWaitingMail(tx: Db, recipient: string): Promise<void> {
  await lockMailbox(tx, recipient);
  const items = await unpostedMail(tx, recipient);
  const lastNames = new Map<string, string>();
  for (const item of items.filter(({ timeNamed }) => timeNamed)) {
    item.name = nextFreeName(
      item.name,
      lastNames.get(item.type) ?? (await lastPostedName(tx, recipient, item.type)),
    );
    lastNames.set(item.type, item.name);
  }
  if (items.length > 0) await post(tx, recipient, items);
}
