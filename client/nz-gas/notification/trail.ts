import { SNAPSHOT } from '../../../db/core/connection.ts';
import { mailMentioning } from '../../../db/core/mailbox/delivered.ts';
import { changesWait } from '../../../db/nz-gas/notification/changes.ts';
import { notificationsOf } from '../../../db/nz-gas/notification/notifications.ts';
import { acknowledgedIn } from '../../../rules/nz-gas/notification/acknowledged.ts';
import type { Page, Paging } from '../../../schemas/core/paging.ts';
import type { AcknowledgementView, IcpNotifications } from '../../../schemas/nz-gas/notification/api.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { postWaitingMail } from '../../core/mailbox/posting.ts';
import type { Session } from '../../core/session.ts';
import { getIcpHistory } from '../registry/register.ts';

/** NP-030: who has been told of each change to an ICP, when, and in which file. */
export async function listNotifications(session: Session, icp: string): Promise<IcpNotifications> {
  // It refuses an unknown or mistyped ICP.
  await getIcpHistory(session, icp);
  return session.engine.db.transaction(async (tx) => {
    const rows = await notificationsOf(tx, icp);
    return {
      pending: await changesWait(tx, icp),
      items: rows.map((row) => ({ ...row, ...deliveryOf(row) })),
    };
  }, SNAPSHOT);
}

/** NP-010: the caller's own acknowledgements about an ICP, newest first. A page's limit counts files. */
export async function listAcknowledgements(
  session: Session,
  icp: string,
  paging: Paging,
): Promise<Page<AcknowledgementView>> {
  const { engine, caller } = session;
  await engine.db.transaction((tx) => postWaitingMail(tx, session, caller.code));
  const sought = { recipient: caller.code, type: FILE_TYPES.acknowledgement, identifier: icp };
  const page = await mailMentioning(engine.db, sought, paging);
  const items = page.items.flatMap((file) =>
    acknowledgedIn(file.content ?? '', icp).map((row) => ({ ...row, ...deliveryOf(file) })),
  );
  return { ...page, items };
}

function deliveryOf({ name, sentAt, delivered }: { name: string; sentAt: Date; delivered: boolean }): {
  fileName: string | null;
  sentAt: string | null;
} {
  return delivered ? { fileName: name, sentAt: sentAt.toISOString() } : { fileName: null, sentAt: null };
}
