import { type Posted, selectMail } from '../../../db/core/mailbox/mail.ts';
import { readStore } from '../../../db/core/store/store.ts';
import {
  claimWebhooks,
  recordFailure,
  recordSuccess,
  releaseWebhook,
  webhooksWithNews,
} from '../../../db/core/webhooks/calls.ts';
import type { WebhookRow } from '../../../db/core/webhooks/webhooks.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { WEBHOOK_LIMITS, type WebhookBody } from '../../../schemas/core/webhooks/api.ts';
import type { Engine } from '../engine.ts';
import { mailboxItemOf } from '../mailbox/mailbox.ts';
import { postFor } from '../mailbox/posting.ts';
import { isolating } from '../set-aside.ts';
import { call } from '../webhooks/call.ts';

/** No call starts later in a turn than this, so that one long queue does not hold up the others. */
const TURN_MS = 2000;
const ITEMS_IN_TURN = 200;

/** Gives every webhook that is due a turn, all at once. Says if any got through. */
export async function callWebhooks(engine: Engine): Promise<boolean> {
  const withNews = await webhooksWithNews(engine.db);
  if (withNews.length === 0) return false;
  await postFor(engine, distinct(withNews.map(({ company }) => company)));
  const store = await readStore(engine.db, engine.markets);
  const ids = withNews.map(({ id }) => id);
  const claimed = await claimWebhooks(engine.db, ids);
  const { attempt } = await isolating(engine, 'webhook');
  const turns = claimed.map((webhook) =>
    attempt(String(webhook.id), () => takeTurn(engine, store.id, webhook)).finally(() =>
      releaseWebhook(engine.db, webhook),
    ),
  );
  return (await Promise.all(turns)).includes(true);
}

/** One item at a time, in order. `deliveredThrough` moves only after an answer, so a crash repeats a call and never skips one. */
async function takeTurn({ db }: Engine, storeId: string, claimed: WebhookRow): Promise<boolean> {
  const { company, deliveredThrough: after } = claimed;
  const endsAt = Date.now() + TURN_MS;
  let webhook: WebhookRow | undefined = claimed;
  for (const item of (await selectMail(db, company, { after, limit: ITEMS_IN_TURN })).items) {
    const failure = await call(webhook, `${storeId}-${company}-${item.position}`, announce(company, item));
    if (failure) {
      await recordFailure(db, webhook, failure, WEBHOOK_LIMITS.retrySeconds[webhook.failures]);
      return false;
    }
    webhook = await recordSuccess(db, webhook, item.position);
    if (!webhook || Date.now() > endsAt) break;
  }
  return true;
}

function announce(recipient: string, posted: Posted): WebhookBody {
  const item = { ...mailboxItemOf(posted), path: `/v1/mailbox/${posted.position}` };
  return { event: 'mailbox.item', recipient, item };
}
