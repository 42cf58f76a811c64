import { timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import {
  asFormerHolder,
  authenticate,
  type BrowserSession,
  csrfTokenOf,
  type Engine,
  Refusal,
  requireRight,
  requireRole,
  resumeSession,
  sha256,
} from '../../client/core/index.ts';
import { inMarket } from '../../client/core/session.ts';
import { ACCESS_FAULTS } from '../../schemas/core/access/faults.ts';
import { fault } from '../../schemas/core/faults.ts';
import { actingSession } from './acting.ts';
import { type Api, changes } from './api.ts';
import type { Limits } from './limits.ts';
import type { SessionCookie } from './session-cookie.ts';
import { throttle } from './throttle.ts';

/** Makes every route of a scope ask for a bearer token or the console's cookie, before its body is read. */
export function requireCredentials(api: Api, engine: Engine, cookie: SessionCookie, limits: Limits): void {
  const throttled = throttle(api, limits);
  api.decorateRequest('session');

  api.addHook('onRoute', ({ method, url, config }) => {
    if (changes(method) && !config?.right) throw new Error(`${url} changes something, and names no right.`);
  });

  api.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const secret = cookie.read(request);
    await throttled(reply, token ?? secret ?? '', async () => {
      if (token) return authenticate(engine, token);
      if (secret) return admit(request, await resumeSession(engine, secret));
      throw Refusal.because('unauthenticated');
    });
    const markets = marketsOf(request);
    const scoped = inMarket(request.session, ...markets);
    // A route of several markets admits a role in any of them, and its handler must name the one that it means.
    if (markets.length === 1) request.session = scoped;
    const acting = actingSession(request);
    if (acting) {
      request.session = acting;
      return;
    }
    const { roles, right, formerHolders } = request.routeOptions.config;
    if (roles) requireRole(formerHolders ? asFormerHolder(scoped) : scoped, roles);
    if (right && right !== 'own') requireRight(request.session, right);
  });
}

/** The ids of the markets that a request may be about. The core's routes are of every market. */
function marketsOf({ routeOptions, params, session }: FastifyRequest): readonly string[] {
  const { markets = session.store.markets.map(({ id }) => id) } = routeOptions.config;
  const named = markets.find((id) => id === (params as { region?: string }).region);
  return named ? [named] : markets;
}

function admit({ method, headers, routeOptions }: FastifyRequest, session: BrowserSession): BrowserSession {
  const digest = (text: unknown): Buffer => Buffer.from(sha256(String(text)));
  const vouched = timingSafeEqual(digest(headers['x-csrf-token']), digest(csrfTokenOf(session)));
  if (changes(method) && !vouched) throw new Refusal('forbidden', [fault(ACCESS_FAULTS.crossSite, null)]);
  if (session.user.mustChangePassword && !routeOptions.url?.startsWith('/v1/session')) {
    throw new Refusal('forbidden', [fault(ACCESS_FAULTS.passwordFirst, null)]);
  }
  return session;
}
