import { only } from '../../../db/core/connection.ts';
import { findMail, type Posted, selectMail } from '../../../db/core/mailbox/mail.ts';
import { describeMail } from '../../../db/core/sftp/listing.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import type { Download, MailboxItem, MailboxQuery } from '../../../schemas/core/files.ts';
import { mailboxTypesOf } from '../../../schemas/core/mailbox-types.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { Refusal, refuseFaults } from '../refusal.ts';
import type { Session } from '../session.ts';
import { postWaitingMail } from './posting.ts';

/** Oldest first. An item never appears before one that has already been listed. */
export async function listMailbox(session: Session, query: MailboxQuery): Promise<Page<MailboxItem>> {
  const { engine, store, caller } = session;
  await engine.db.transaction((tx) => postWaitingMail(tx, session, caller.code));
  const page = await selectMail(engine.db, caller.code, query);
  const types = mailboxTypesOf(store.markets);
  // A type that only an earlier release wrote is still valid for whoever has such an item.
  if (query.type && !types.includes(query.type)) {
    const held = await selectMail(engine.db, caller.code, { type: query.type, limit: 1 });
    if (held.items.length === 0) refuseFaults(unknownValueFaults('type', query.type, types, 'invalid'));
  }
  return { ...page, items: page.items.map(mailboxItemOf) };
}

export function mailboxItemOf({ position, name, type, sentAt }: Posted): MailboxItem {
  return { id: String(position), name, type, sentAt: sentAt.toISOString() };
}

/** Hands an item to its recipient. */
export async function readMail(session: Session, id: number): Promise<Download> {
  const found = await mailAt(session, id);
  await beforeDownload(session, id, found.name);
  return found;
}

/** Lets each market audit or refuse the download of an item, which its reader knows by `name`. */
export async function beforeDownload(session: Session, id: number, name: string): Promise<void> {
  const { engine, store, caller } = session;
  const { type } = only(await describeMail(engine.db, caller.code, [id]));
  for (const { mailbox } of store.markets) await mailbox?.beforeDownload?.(session, { name, type });
}

/** Leaves no audit record, for a reader that may open an item many times in one download. */
export async function mailAt({ engine, caller }: Session, id: number): Promise<Download> {
  const found = await findMail(engine.db, caller.code, id);
  if (!found) throw Refusal.because('notFound', `mailbox item ${id}`);
  return found;
}
