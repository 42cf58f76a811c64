import type { Db } from '../../../db/core/connection.ts';
import { lockMailbox } from '../../../db/core/locks.ts';
import { messagesDelivered, placeOf } from '../../../db/core/mailbox/delivered.ts';
import { sendItem } from '../../../db/core/mailbox/mail.ts';
import { readStore } from '../../../db/core/store/store.ts';
import { linesNotified } from '../../../db/nz-gas/notification/notifications.ts';
import { fileVersionOf } from '../../../db/nz-gas/notification/preferences.ts';
import { nextResendRequest } from '../../../db/nz-gas/notification/requests.ts';
import { SWITCH_FILE_TYPES } from '../../../rules/nz-gas/notification/delivery.ts';
import { storedRequest } from '../../../rules/nz-gas/notification/read-file.ts';
import { periodFaults, resentSwitchMail, spanOf } from '../../../rules/nz-gas/notification/resend.ts';
import { notificationMail } from '../../../rules/nz-gas/notification/rows.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { ResendRequest, Resent } from '../../../schemas/nz-gas/notification/api.ts';
import type { ResendAction } from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import type { Engine } from '../../core/engine.ts';
import { postWaitingMail } from '../../core/mailbox/posting.ts';
import { Refusal } from '../../core/refusal.ts';
import { marketTime, requireRole, type Session } from '../../core/session.ts';
import { isolating } from '../../core/set-aside.ts';

type Addressed = Pick<Mail, 'recipient' | 'sentAt' | 'messageId'>;

/** NP-040 */
export function resendSwitchMessages(session: Session, request: ResendRequest): Promise<Resent> {
  return resendOnline(session, 'RSM', request);
}

/** NP-050 */
export function resendNotifications(session: Session, request: Omit<ResendRequest, 'type'>): Promise<Resent> {
  return resendOnline(session, 'RSN', request);
}

/** Answers the oldest request that came by file. Says if there was one. */
export async function answerResendRequest(engine: Engine): Promise<boolean> {
  const { resting, attempt } = await isolating(engine, 'request to resend');
  const except = resting.map(Number);
  const request = await nextResendRequest(engine.db, except);
  if (!request) return false;
  const { id, sender, raw } = request;
  const action = request.type as ResendAction;
  const answer = async (tx: Db): Promise<true> => {
    await lockMailbox(tx, sender);
    // Another server may have answered it meanwhile.
    if ((await nextResendRequest(tx, except))?.id !== id) return true;
    const sentAt = await marketTime(engine, await readStore(tx, engine.markets));
    await resend(tx, action, storedRequest(action, raw), { recipient: sender, sentAt, messageId: id });
    return true;
  };
  return (await attempt(String(id), () => engine.db.transaction(answer))) ?? false;
}

async function resendOnline(session: Session, action: ResendAction, request: ResendRequest): Promise<Resent> {
  requireRole(session, OWNER_ROLES);
  const faults = periodFaults(request);
  if (faults.length > 0) throw new Refusal('invalid', faults);
  const to = { recipient: session.caller.code, sentAt: session.now, messageId: null };
  return session.engine.db.transaction((tx) => resend(tx, action, request, to));
}

async function resend(tx: Db, action: ResendAction, request: ResendRequest, to: Addressed): Promise<Resent> {
  // What is due counts as delivered, whether or not the mailbox has been read.
  await postWaitingMail(tx, to.recipient, to.sentAt);
  const { mail, count } = await gather(tx, action, request, to);
  const id = await sendItem(tx, { ...mail, resent: true });
  await postWaitingMail(tx, to.recipient, to.sentAt);
  const { position, name } = await placeOf(tx, id);
  return { id: String(position), name, type: mail.type, count };
}

async function gather(
  tx: Db,
  action: ResendAction,
  request: ResendRequest,
  to: Addressed,
): Promise<{ mail: Mail; count: number }> {
  const envelope = { ...to, userReference: request.userReference ?? null };
  if (action === 'RSN') {
    const lines = await linesNotified(tx, to.recipient, spanOf(request));
    return {
      mail: notificationMail(envelope, lines, await fileVersionOf(tx, to.recipient)),
      count: lines.length,
    };
  }
  const types = request.type ? [FILE_TYPES.switchDelivery(request.type)] : SWITCH_FILE_TYPES;
  const contents = await messagesDelivered(tx, to.recipient, types, spanOf(request));
  return { mail: resentSwitchMail(envelope, request.type, contents), count: contents.length };
}
