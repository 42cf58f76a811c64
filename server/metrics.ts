import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { actAs, countView, type Engine, inboxBacklog } from '../client/index.ts';
import { CASE_VIEWS } from '../schemas/cases/api.ts';
import { OPERATOR } from '../schemas/participants.ts';
import type { Api } from './api.ts';

/** Prometheus metrics. They are totals, and name no participant. */
export function serveMetrics(api: Api, engine: Engine): void {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const requests = new Histogram({
    name: 'linepack_http_request_duration_seconds',
    help: 'Time taken to answer HTTP requests',
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  api.addHook('onResponse', async ({ method, routeOptions }, reply) => {
    requests.observe(
      { method, route: routeOptions.url ?? 'unknown', status: reply.statusCode },
      reply.elapsedTime / 1000,
    );
  });

  const backlog = new Gauge({
    name: 'linepack_inbox_backlog',
    help: 'Messages that Temporal has not confirmed',
    registers,
  });
  const cases = new Gauge({
    name: 'linepack_cases',
    help: 'Cases in each view',
    labelNames: ['view'],
    registers,
  });

  api.get(
    '/metrics',
    { schema: { tags: ['Service'], summary: 'Prometheus metrics' } },
    async (_request, reply) => {
      const operator = await actAs(engine, OPERATOR);
      backlog.set(await inboxBacklog(engine));
      for (const view of CASE_VIEWS) cases.set({ view }, await countView(operator, view));
      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
}
