import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal, type Session, sha256 } from '../../client/core/index.ts';
import { fault } from '../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';
import type { Api } from './api.ts';
import type { Limits } from './limits.ts';

const MINUTE_MS = 60_000;
const MOST_REMEMBERED = 50_000;

export function tooMany(reply: FastifyReply, retryAfterSeconds: number, detail: string): Refusal {
  reply.header('retry-after', Math.max(1, retryAfterSeconds));
  return new Refusal('throttled', [fault(GENERAL_FAULTS.tooMany, null, detail)]);
}

type Throttled = (reply: FastifyReply, credential: string, identify: () => Promise<Session>) => Promise<void>;

/** Gives a request its session, unless its address has failed too often or its caller has asked too much. */
export function throttle(api: Api, { requestsPerMinute, failuresPerMinute }: Limits): Throttled {
  const calls = api.createRateLimit({
    max: requestsPerMinute,
    timeWindow: MINUTE_MS,
    keyGenerator: ({ session }: FastifyRequest) => session.caller.code,
  });
  const failures = api.createRateLimit({ max: failuresPerMinute, timeWindow: MINUTE_MS });
  // Callers may share an address, and one's stale token must not make another miss a deadline.
  const proven = new Set<string>();

  function enforce(reply: FastifyReply, count: Awaited<ReturnType<typeof calls>>, what: string): void {
    if (!count.isAllowed && count.isExceeded)
      throw tooMany(reply, count.ttlInSeconds, `the limit is ${count.max} ${what} a minute`);
  }

  return async (reply, credential, identify) => {
    const { request } = reply;
    const digest = sha256(credential);
    if (!proven.has(digest))
      enforce(reply, await failures(request, { increment: false }), 'failed authentications');
    try {
      request.session = await identify();
    } catch (error) {
      if (error instanceof Refusal && error.reason === 'unauthenticated') {
        proven.delete(digest);
        await failures(request);
      }
      throw error;
    }
    if (proven.size >= MOST_REMEMBERED) proven.clear();
    proven.add(digest);
    enforce(reply, await calls(request), 'requests');
  };
}
