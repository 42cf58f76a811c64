import { z } from 'zod';
import { SerialId } from '../paging.ts';
import { Instant } from '../time.ts';

export const WEBHOOK_LIMITS = {
  perCompany: 5,
  answerMs: 5000,
  /** The wait after each failure in a row. One failure more suspends the webhook, after about a day. */
  retrySeconds: [1, 5, 30, 120, 600, 1800, 3600, 7200, 14_400, 28_800, 28_800],
};

export const WebhookState = z.enum(['awaitingApproval', 'active', 'suspended', 'revoked']);
export type WebhookState = z.infer<typeof WebhookState>;

const urlError = 'Give an address of at most 500 characters, such as https://example.com/linepack.';

export const NewWebhook = z.strictObject({
  url: z.string({ error: urlError }).max(500, { error: urlError }),
});

export const Resumption = z
  .strictObject({
    after: SerialId.optional().describe(
      'Go on after this mailbox item, to skip some or to hear of some again',
    ),
  })
  .nullish();

export const WebhookView = z.object({
  id: z.string(),
  company: z.string(),
  url: z.string(),
  state: WebhookState,
  createdAt: Instant,
  deliveredThrough: z.string().describe('The last mailbox item that it need not be told of'),
  behind: z.int().describe('Mailbox items that it is yet to be told of'),
  failures: z.int().describe('Failed calls since the last that succeeded'),
  lastFailure: z.string().nullable(),
  nextAttemptAt: Instant.nullable().describe('In real time, while it is being retried'),
});
export type WebhookView = z.infer<typeof WebhookView>;

export const WebhookWithSecret = WebhookView.extend({ secret: z.string().describe('Shown this once') });
export type WebhookWithSecret = z.infer<typeof WebhookWithSecret>;

/** What a call carries: that a file has arrived, and never what is in it. */
export interface WebhookBody {
  event: 'mailbox.item';
  recipient: string;
  item: { id: string; name: string; type: string; sentAt: string; path: string };
}
