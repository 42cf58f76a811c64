import { z } from 'zod';
import { type Engine, readiness } from '../../../client/core/index.ts';
import { canReceive } from '../../../client/core/status.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

const Health = z.object({ status: z.enum(['ok', 'cannot receive']) });
const Readiness = z.object({
  ready: z.boolean(),
  postgres: z.boolean(),
  receiving: z.boolean(),
  temporal: z.boolean(),
  worker: z.boolean(),
  verdicts: z.boolean(),
  loaded: z.boolean(),
});

export function healthRoutes(api: Api, engine: Engine): void {
  const routes = routeGroup(api, { tags: ['Service'] });
  routes.get('/healthz', {
    summary: 'Whether this server can receive a message',
    response: { 200: Health, 503: Health },
    handler: async (_request, reply) =>
      (await canReceive(engine))
        ? { status: 'ok' as const }
        : reply.code(503).send({ status: 'cannot receive' }),
  });

  routes.get('/readyz', {
    summary: 'Whether work can be processed',
    response: { 200: Readiness, 503: Readiness },
    handler: async (_request, reply) => {
      const checks = await readiness(engine);
      const ready = Object.values(checks).every(Boolean);
      return reply.code(ready ? 200 : 503).send({ ready, ...checks });
    },
  });
}
