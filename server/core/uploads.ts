import { finished } from 'node:stream/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Api } from './api.ts';
import { FairSemaphore } from './fair-semaphore.ts';
import { JSON_LIMITS, type Limits } from './limits.ts';
import { tooMany } from './throttle.ts';

const MOST_WAITING = 32;
const RETRY_SECONDS = 5;

/** Bounds the memory that uploads take. A large body stays unread on its connection until its turn. */
export function takeUploadsInTurn(api: Api, { uploadsAtOnce }: Limits): void {
  const semaphore = new FairSemaphore(uploadsAtOnce);
  /** For each request with a turn, its handler's work, which goes on even if the caller hangs up. */
  const work = new WeakMap<FastifyRequest, unknown>();

  async function awaitTurn(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { code } = request.session.caller;
    if (semaphore.waitingFor(code) >= MOST_WAITING)
      throw tooMany(reply, RETRY_SECONDS, `${MOST_WAITING} of your uploads are waiting already`);
    const answered = finished(reply.raw).catch(() => {});
    const free = await semaphore.take(code);
    work.set(request, undefined);
    answered.then(() => work.get(request)).then(free, free);
  }

  api.addHook('onRoute', (route) => {
    const { bodyLimit = 0, handler } = route;
    if (bodyLimit <= JSON_LIMITS.bytes) return;
    route.preParsing = [route.preParsing ?? []].flat().concat(async (request, reply) => {
      const bytes = Number(request.headers['content-length'] ?? bodyLimit);
      // One past the limit is refused unread, and need not wait for that.
      if (bytes > JSON_LIMITS.bytes && bytes <= bodyLimit) await awaitTurn(request, reply);
    });
    route.handler = async function (request, reply) {
      if (!work.has(request) && isZip(request.body)) await awaitTurn(request, reply);
      const result = handler.call(this, request, reply);
      work.set(request, result);
      return result;
    };
  });
}

/** However small, it may unpack to the size of the largest file. */
function isZip(body: unknown): boolean {
  return Buffer.isBuffer(body) && body.toString('latin1', 0, 2) === 'PK';
}
