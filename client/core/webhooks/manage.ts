import { type Db, only, withoutParameters } from '../../../db/core/connection.ts';
import { lastPosition } from '../../../db/core/mailbox/mail.ts';
import {
  AFRESH,
  deleteWebhook,
  insertWebhook,
  lockWebhook,
  selectWebhooks,
  updateWebhook,
  type WebhookChange,
  type WebhookRow,
} from '../../../db/core/webhooks/webhooks.ts';
import { webhookAddress } from '../../../rules/core/webhooks/address.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import {
  WEBHOOK_LIMITS,
  type WebhookView,
  type WebhookWithSecret,
} from '../../../schemas/core/webhooks/api.ts';
import { WEBHOOK_FAULTS } from '../../../schemas/core/webhooks/faults.ts';
import { audit } from '../access/audit.ts';
import { postWaitingMail } from '../mailbox/posting.ts';
import { invalid, orRefuse, Refusal } from '../refusal.ts';
import { requireRole, requireSupervisor, type Session } from '../session.ts';
import { newSecret } from './call.ts';
import { viewOf } from './views.ts';

/** Once it is approved, it hears of all that has arrived since it was added. */
export async function addWebhook(
  session: Session,
  company: string,
  address: string,
): Promise<WebhookWithSecret> {
  requireSupervisor(session, company);
  const url = orRefuse(webhookAddress(address, session.store.sandbox));
  const secret = newSecret();
  return withSecretsHidden(session, async (tx) => {
    // This locks the mailbox, and so holds off the company's other additions.
    await postWaitingMail(tx, session, company);
    const others = await selectWebhooks(tx, company);
    if (others.some((other) => other.url === url)) throw invalid(GENERAL_FAULTS.duplicate, 'url');
    if (others.length >= WEBHOOK_LIMITS.perCompany) throw invalid(WEBHOOK_FAULTS.tooMany);
    const deliveredThrough = await lastPosition(tx, company);
    const row = { company, url, secret, createdAt: session.now, deliveredThrough };
    const id = await insertWebhook(tx, { ...row, state: 'awaitingApproval' });
    await audit(tx, session, `Added the webhook ${url}`, company);
    return { ...(await viewIn(tx, company, id)), secret };
  });
}

export async function approveWebhook(session: Session, company: string, id: number): Promise<WebhookView> {
  requireRole(session, [OPERATOR]);
  return change(session, company, id, 'Approved', async () => ({ ...AFRESH, state: 'active' }));
}

export async function revokeWebhook(session: Session, company: string, id: number): Promise<WebhookView> {
  requireRole(session, [OPERATOR]);
  return change(session, company, id, 'Revoked the approval of', async () => ({ state: 'revoked' }));
}

/** Calls again at once, from where it stopped or after the item given. */
export function resumeWebhook(
  session: Session,
  company: string,
  id: number,
  after?: number,
): Promise<WebhookView> {
  const done = after === undefined ? 'Resumed' : `Resumed, after item ${after},`;
  return change(session, company, id, done, async (tx, { state, deliveredThrough }) => {
    if (state !== 'active' && state !== 'suspended') throw invalid(WEBHOOK_FAULTS.notApproved);
    if ((after ?? 0) > (await lastPosition(tx, company)))
      throw invalid(WEBHOOK_FAULTS.beyondMailbox, 'after');
    return { ...AFRESH, state: 'active', deliveredThrough: after ?? deliveredThrough };
  });
}

export async function renewWebhookSecret(
  session: Session,
  company: string,
  id: number,
): Promise<WebhookWithSecret> {
  const secret = newSecret();
  return {
    ...(await change(session, company, id, 'Renewed the secret of', async () => ({ secret }))),
    secret,
  };
}

export function removeWebhook(session: Session, company: string, id: number): Promise<WebhookView> {
  return onWebhook(session, company, id, 'Removed', async (tx) => {
    const view = await viewIn(tx, company, id);
    await deleteWebhook(tx, id);
    return view;
  });
}

function change(
  session: Session,
  company: string,
  id: number,
  done: string,
  decide: (tx: Db, webhook: WebhookRow) => Promise<WebhookChange>,
): Promise<WebhookView> {
  return onWebhook(session, company, id, done, async (tx, webhook) => {
    await updateWebhook(tx, id, await decide(tx, webhook));
    return viewIn(tx, company, id);
  });
}

async function onWebhook(
  session: Session,
  company: string,
  id: number,
  done: string,
  work: (tx: Db, webhook: WebhookRow) => Promise<WebhookView>,
): Promise<WebhookView> {
  requireSupervisor(session, company);
  return withSecretsHidden(session, async (tx) => {
    const webhook = await lockWebhook(tx, company, id);
    if (!webhook) throw Refusal.because('notFound', `webhook ${id}`);
    await audit(tx, session, `${done} the webhook ${webhook.url}`, company);
    return work(tx, webhook);
  });
}

/** A transaction whose failure, when it is logged, does not quote a secret. */
function withSecretsHidden<T>({ engine }: Session, work: (tx: Db) => Promise<T>): Promise<T> {
  return engine.db.transaction(work).catch((error) => Promise.reject(withoutParameters(error)));
}

async function viewIn(tx: Db, company: string, id: number): Promise<WebhookView> {
  return viewOf(only((await selectWebhooks(tx, company)).filter((row) => row.id === id)));
}
