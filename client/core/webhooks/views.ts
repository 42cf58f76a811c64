import { selectWebhooks, type WebhookRow } from '../../../db/core/webhooks/webhooks.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { WebhookView } from '../../../schemas/core/webhooks/api.ts';
import { postFor } from '../mailbox/posting.ts';
import { requireSupervisor, type Session } from '../session.ts';

export async function listWebhooks(session: Session, company: string): Promise<WebhookView[]> {
  requireSupervisor(session, company);
  await postFor(session.engine, [company]);
  return (await selectWebhooks(session.engine.db, company)).map(viewOf);
}

/** For the operator, who approves them. */
export async function listAllWebhooks(session: Session): Promise<WebhookView[]> {
  requireSupervisor(session, OPERATOR);
  return (await selectWebhooks(session.engine.db)).map(viewOf);
}

export function viewOf(row: WebhookRow & { behind: number }): WebhookView {
  const { company, url, state, behind, failures, lastFailure } = row;
  return {
    id: String(row.id),
    company,
    url,
    state,
    createdAt: row.createdAt.toISOString(),
    deliveredThrough: String(row.deliveredThrough),
    behind,
    failures,
    lastFailure,
    nextAttemptAt: state === 'active' && failures > 0 ? row.nextAttemptAt.toISOString() : null,
  };
}
