import { authenticate, type Engine, Refusal, requireRole } from '../client/index.ts';
import { Problem } from '../schemas/faults.ts';
import type { Api } from './api.ts';

/** Makes every route of a scope ask for a bearer token, before its body is read. */
export function requireTokens(api: Api, engine: Engine): void {
  api.decorateRequest('session');

  api.addHook('onRoute', (route) => {
    const { description, response, ...schema } = route.schema ?? {};
    const roles = route.config?.roles;
    route.schema = {
      ...schema,
      description: [description, roles && `For: ${roles.join(', ')}.`].filter(Boolean).join('\n\n'),
      security: [{ bearer: [] }],
      response: {
        ...(response as object),
        default: { description: 'A problem', content: { 'application/problem+json': { schema: Problem } } },
      },
      ...(roles && { 'x-roles': roles }),
    };
  });

  api.addHook('onRequest', async (request) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) throw Refusal.because('unauthenticated');
    request.session = await authenticate(engine, token);
    const { roles } = request.routeOptions.config;
    if (roles) requireRole(request.session, roles);
  });
}
