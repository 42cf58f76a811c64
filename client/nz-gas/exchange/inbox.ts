import { selectEmails } from '../../../db/core/emails/emails.ts';
import { fileBytes } from '../../../db/core/inbox/files.ts';
import { findInInbox, selectInbox } from '../../../db/nz-gas/exchange/inbox.ts';
import { selectTransfers } from '../../../db/nz-gas/exchange/transfers.ts';
import { unknownParticipantFaults } from '../../../rules/core/reference/filters.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import { startOfNzDay } from '../../../rules/nz-gas/time.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { EmailView, InboxItem, InboxQuery, TransferView } from '../../../schemas/nz-gas/exchange/api.ts';
import { auditEvent } from '../../core/access/audit.ts';
import { Refusal, refuseFaults } from '../../core/refusal.ts';
import { requireRight, type Session } from '../../core/session.ts';
import { inNz } from '../session.ts';

export async function listGiepInbox(
  session: Session,
  { from, ...query }: InboxQuery,
): Promise<Page<InboxItem>> {
  requireRight(session, 'service');
  const { engine, caller } = session;
  refuseFaults(unknownParticipantFaults(session.store.refData, { sender: query.sender }));
  const since = from ? startOfNzDay(from) : undefined;
  const { items, after } = await selectInbox(engine.db, caller.code, { ...query, since });
  return {
    after,
    items: items.map((item) => ({ ...item, id: String(item.id), arrivedAt: item.arrivedAt.toISOString() })),
  };
}

/** GI-020's access rule and its step 4, by whichever door the file leaves. */
export async function auditDownload(session: Session, name: string): Promise<void> {
  requireRight(session, 'service');
  const facts = { type: 'giepEvent', category: 'files', action: 'download', details: { name } } as const;
  await auditEvent(session.engine.db, session, { ...facts, summary: `Downloaded the GIEP file ${name}` });
}

export async function downloadGiepFile(
  session: Session,
  id: number,
): Promise<{ name: string; content: Buffer }> {
  requireRight(session, 'service');
  const { db } = session.engine;
  const item = await findInInbox(db, session.caller.code, id);
  if (!item) throw Refusal.because('notFound', `GIEP inbox item ${id}`);
  const content = item.notice === null ? await fileBytes(db, item.fileId) : Buffer.from(item.notice);
  await auditDownload(session, item.name);
  return { name: item.name, content };
}

/** GI-030 step 6. Overseers see that a file went, and never what it held. */
export async function listGiepTransfers(session: Session, paging: Paging): Promise<Page<TransferView>> {
  const { engine, caller } = inNz(session);
  const party = oversees(caller) ? undefined : caller.code;
  const { items, after } = await selectTransfers(engine.db, party, paging);
  const views = items.map((item) => ({
    ...item,
    fileId: String(item.fileId),
    arrivedAt: item.arrivedAt.toISOString(),
  }));
  return { after, items: views };
}

export async function listGiepEmails({ engine, caller }: Session, paging: Paging): Promise<Page<EmailView>> {
  const participant = caller.code === OPERATOR ? undefined : caller.code;
  const { items, after } = await selectEmails(engine.db, participant, paging);
  return { after, items: items.map((item) => ({ ...item, id: String(item.id) })) };
}
