import { placeOf } from '../../../db/core/mailbox/delivered.ts';
import { sendItem } from '../../../db/core/mailbox/mail.ts';
import { deliveredBefore } from '../../../db/nz-gas/notification/notifications.ts';
import { fileVersionOf } from '../../../db/nz-gas/notification/preferences.ts';
import { periodFaults, resentMail, soughtBy } from '../../../rules/nz-gas/notification/resend.ts';
import type { ResendRequest, Resent } from '../../../schemas/nz-gas/notification/api.ts';
import type { ResendAction } from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { postWaitingMail } from '../../core/mailbox/posting.ts';
import { refuseFaults } from '../../core/refusal.ts';
import { requireRole, type Session } from '../session.ts';

/** NP-040 */
export function resendSwitchMessages(session: Session, request: ResendRequest): Promise<Resent> {
  return resend(session, 'RSM', request);
}

/** NP-050 */
export function resendNotifications(session: Session, request: Omit<ResendRequest, 'type'>): Promise<Resent> {
  return resend(session, 'RSN', request);
}

/** Answers at once, with the new item's place in the mailbox. A request by file goes to the `nzResend` workflow. */
async function resend(session: Session, action: ResendAction, request: ResendRequest): Promise<Resent> {
  requireRole(session, OWNER_ROLES);
  refuseFaults(periodFaults(request));
  const recipient = session.caller.code;
  return session.engine.db.transaction(async (tx) => {
    // Mail that is due counts as delivered, whether or not the mailbox has been read since.
    await postWaitingMail(tx, session, recipient);
    const found = await deliveredBefore(tx, { ...soughtBy(action, request), recipient });
    const to = { recipient, sentAt: session.now, messageId: null };
    const mail = resentMail(action, request, to, found, await fileVersionOf(tx, recipient));
    const id = await sendItem(tx, mail);
    await postWaitingMail(tx, session, recipient);
    const { position, name } = await placeOf(tx, id);
    return { id: String(position), name, type: mail.type, count: found.length };
  });
}
