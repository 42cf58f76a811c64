import { z } from 'zod';
import { type Engine, readiness } from '../../client/index.ts';
import type { Api } from '../api.ts';

const tags = ['Service'];
const Readiness = z.object({
  ready: z.boolean(),
  postgres: z.boolean(),
  temporal: z.boolean(),
  worker: z.boolean(),
  loaded: z.boolean(),
});

export function healthRoutes(api: Api, engine: Engine): void {
  api.get('/healthz', { schema: { tags, summary: 'Whether the API is up' } }, () => ({ status: 'ok' }));

  api.get(
    '/readyz',
    {
      schema: {
        tags,
        summary: 'Whether work can be processed',
        response: { 200: Readiness, 503: Readiness },
      },
    },
    async (_request, reply) => {
      const checks = await readiness(engine);
      const ready = Object.values(checks).every(Boolean);
      return reply.code(ready ? 200 : 503).send({ ready, ...checks });
    },
  );
}
