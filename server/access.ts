import { timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import {
  audit,
  authenticate,
  type BrowserSession,
  csrfTokenOf,
  type Engine,
  Refusal,
  requireRight,
  requireRole,
  resumeSession,
  sha256,
} from '../client/index.ts';
import { ACCESS_FAULTS } from '../schemas/access/faults.ts';
import { fault, Problem } from '../schemas/faults.ts';
import type { Api } from './api.ts';
import type { Limits } from './limits.ts';
import type { SessionCookie } from './session-cookie.ts';
import { throttle } from './throttle.ts';

const changes = (method: string | string[]): boolean => method !== 'GET' && method !== 'HEAD';

/** Makes every route of a scope ask for a bearer token or the console's cookie, before its body is read. */
export function requireCredentials(api: Api, engine: Engine, cookie: SessionCookie, limits: Limits): void {
  const throttled = throttle(api, limits);
  api.decorateRequest('session');

  api.addHook('onRoute', (route) => {
    const { description, response, ...schema } = route.schema ?? {};
    const { roles, right } = route.config ?? {};
    if (!right && changes(route.method))
      throw new Error(`${route.url} changes something, and names no right.`);
    const notes = [
      description,
      `For: ${roles ? [...new Set(roles)].join(', ') : 'any caller with a token'}.`,
      right && right !== 'own' && `A logon needs the right: ${right}.`,
    ];
    route.schema = {
      ...schema,
      description: notes.filter(Boolean).join('\n\n'),
      security: [{ bearer: [] }],
      response: {
        ...(response as object),
        default: { description: 'A problem', content: { 'application/problem+json': { schema: Problem } } },
      },
      ...{ 'x-roles': roles ? [...new Set(roles)] : ['any'], 'x-right': right ?? 'none' },
    };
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
    const { roles, right } = request.routeOptions.config;
    if (roles) requireRole(request.session, roles);
    if (right && right !== 'own') requireRight(request.session, right);
  });

  // The market's own records name only the company. Case actions and supervision audit themselves, in words.
  api.addHook('onResponse', async ({ session, method, url, query, routeOptions }, reply) => {
    // Only a route that makes dry runs parses the parameter into a boolean.
    const isTrial = (query as { dryRun?: unknown }).dryRun === true;
    const changed = changes(method) && reply.statusCode < 300 && !isTrial;
    if (!session?.user || !changed || /^\/v1\/(cases|companies|session|tokens)/.test(routeOptions.url ?? ''))
      return;
    const made = reply.getHeader('location');
    await audit(engine.db, session, `${routeOptions.schema?.summary} (${made ?? url})`);
  });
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
