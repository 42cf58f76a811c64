import { createHmac, randomBytes } from 'node:crypto';
import { WEBHOOK_LIMITS, type WebhookBody } from '../../../schemas/core/webhooks/api.ts';

const SECRET_PREFIX = 'whsec_';

export function newSecret(): string {
  return `${SECRET_PREFIX}${randomBytes(32).toString('base64')}`;
}

/** Makes one signed call. Gives why it failed, in words of our own, or null if it did not. */
export async function call(
  { url, secret }: { url: string; secret: string },
  id: string,
  announcement: WebhookBody,
  answerMs = WEBHOOK_LIMITS.answerMs,
): Promise<string | null> {
  const body = JSON.stringify(announcement);
  // Real time even in a sandbox, since the receiver holds it against its own clock.
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  try {
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: {
        'content-type': 'application/json',
        'user-agent': 'Linepack',
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': `v1,${signature}`,
      },
      // A redirect leads to an address that nobody approved.
      redirect: 'manual',
      signal: AbortSignal.timeout(answerMs),
    });
    // Only the status counts, so no answer is too long.
    await response.body?.cancel().catch(() => {});
    return response.ok ? null : `It answered with status ${response.status}`;
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } };
    if (name === 'TimeoutError') return `It did not answer within ${answerMs / 1000} s`;
    return `It could not be reached${cause?.code ? ` (${cause.code})` : ''}`;
  }
}
