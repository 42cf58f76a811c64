import { findMail, selectMail } from '../../../db/core/mailbox/mail.ts';
import { isGiepMail } from '../../../db/nz-gas/exchange/inbox.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import type { Download, MailboxItem, MailboxQuery } from '../../../schemas/core/files.ts';
import { MAILBOX_TYPES } from '../../../schemas/core/mailbox-types.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import { auditDownload } from '../../nz-gas/exchange/inbox.ts';
import { requireValidFilters } from '../filters.ts';
import { Refusal } from '../refusal.ts';
import type { Session } from '../session.ts';
import { postWaitingMail } from './posting.ts';

/** Oldest first. An item never appears before one that has already been listed. */
export async function listMailbox(
  { engine, caller, now }: Session,
  query: MailboxQuery,
): Promise<Page<MailboxItem>> {
  await engine.db.transaction((tx) => postWaitingMail(tx, caller.code, now));
  const page = await selectMail(engine.db, caller.code, query);
  // A type that only an earlier release wrote is still valid for whoever has such an item.
  if (query.type && !MAILBOX_TYPES.includes(query.type)) {
    const held = await selectMail(engine.db, caller.code, { type: query.type, limit: 1 });
    if (held.items.length === 0)
      requireValidFilters(unknownValueFaults('type', query.type, MAILBOX_TYPES, 'invalid'));
  }
  const items = page.items.map(({ position, name, type, sentAt }) => ({
    id: String(position),
    name,
    type,
    sentAt: sentAt.toISOString(),
  }));
  return { ...page, items };
}

/** Hands an item to its recipient. */
export async function readMail(session: Session, id: number): Promise<Download> {
  const found = await mailAt(session, id);
  if (await isGiepMail(session.engine.db, session.caller.code, id)) await auditDownload(session, found.name);
  return found;
}

/** Leaves no audit record, for a reader that may open an item many times in one download. */
export async function mailAt({ engine, caller }: Session, id: number): Promise<Download> {
  const found = await findMail(engine.db, caller.code, id);
  if (!found) throw Refusal.because('notFound', `mailbox item ${id}`);
  return found;
}
