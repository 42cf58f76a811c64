import rateLimit from '@fastify/rate-limit';
import type { FastifyReply } from 'fastify';
import {
  actFor,
  type BrowserSession,
  changePassword,
  type Engine,
  Refusal,
  type Session,
  signIn,
  signInOptions,
  signInToSandbox,
  signOut,
  viewOfSession,
} from '../../../client/core/index.ts';
import {
  ActingFor,
  PasswordChange,
  SandboxSignIn,
  SessionView,
  SignIn,
  SignInOptions,
} from '../../../schemas/core/access/api.ts';
import { ACCESS_FAULTS } from '../../../schemas/core/access/faults.ts';
import { fault } from '../../../schemas/core/faults.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';
import type { SessionCookie } from '../session-cookie.ts';

const tags = ['Signing in to the console'];
const response = { 200: SessionView };
const SIGN_INS_A_MINUTE = 60;

function begun(cookie: SessionCookie, reply: FastifyReply, session: BrowserSession): Promise<SessionView> {
  cookie.write(reply.header('cache-control', 'no-store'), session.secret);
  return viewOfSession(session);
}

/** These take only JSON, which a browser does not let another site’s page send, so they need no CSRF token. */
export async function signInRoutes(
  api: Api,
  engine: Engine,
  cookie: SessionCookie,
  sandbox: boolean,
): Promise<void> {
  const routes = routeGroup(api, { tags });
  const errorResponseBuilder = (): Refusal =>
    new Refusal('throttled', [fault(ACCESS_FAULTS.throttled, null)]);
  await api.register(rateLimit, { global: false, errorResponseBuilder });

  routes.get('/v1/public/sign-in', {
    summary: 'The ways to sign in',
    response: { 200: SignInOptions },
    handler: () => signInOptions(engine),
  });

  routes.post('/v1/public/sign-in', {
    summary: 'Sign in, and get a session cookie',
    // Each attempt costs a slow hash, whichever logon it names.
    config: { rateLimit: { max: SIGN_INS_A_MINUTE, timeWindow: '1 minute' } },
    body: SignIn,
    response,
    handler: async ({ body }, reply) => begun(cookie, reply, await signIn(engine, body)),
  });

  if (!sandbox) return;
  routes.post('/v1/public/sandbox-sign-in', {
    summary: 'Sign in to a sandbox as any company',
    body: SandboxSignIn,
    response,
    handler: async ({ body }, reply) => begun(cookie, reply, await signInToSandbox(engine, body.company)),
  });
}

export function sessionRoutes(api: Api, cookie: SessionCookie): void {
  const routes = routeGroup(api, { tags });
  const config = { right: 'own' } as const;

  routes.get('/v1/session', {
    summary: 'Who is signed in',
    response,
    handler: ({ session }) => viewOfSession(ofBrowser(session)),
  });

  routes.patch('/v1/session', {
    summary: 'Act for another company, as its agent (SU-040)',
    config,
    body: ActingFor,
    response,
    handler: async ({ session, body }, reply) =>
      begun(cookie, reply, await actFor(ofBrowser(session), body.actingFor)),
  });

  routes.delete('/v1/session', {
    summary: 'Sign out',
    config,
    handler: async ({ session }, reply) => {
      await signOut(ofBrowser(session));
      cookie.clear(reply);
      return reply.code(204).send();
    },
  });

  routes.put('/v1/session/password', {
    summary: 'Change your password (PW-010)',
    config,
    body: PasswordChange,
    handler: async ({ session, body }, reply) => {
      await changePassword(ofBrowser(session), body);
      return reply.code(204).send();
    },
  });
}

function ofBrowser(session: Session): BrowserSession {
  if (session.user) return session as BrowserSession;
  throw Refusal.because('forbidden', 'a bearer token has no session');
}
