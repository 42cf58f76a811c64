import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { actAs, countView, type Engine, inboxBacklog, vitalSigns } from '../client/index.ts';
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

  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `linepack_${name}`, help, labelNames, registers });
  const backlog = gauge('inbox_backlog', 'Messages that Temporal has not confirmed');
  const lag = gauge('inbox_lag_seconds', 'How long the oldest of them has waited');
  const timers = gauge(
    'overdue_timers',
    'Deadlines that passed over a minute ago and have not been acted on',
  );
  const breaches = gauge('owed_breaches', 'Missed deadlines that are still owed', 'kind', 'type');
  const cases = gauge('cases', 'Cases in each view', 'view');

  api.get(
    '/metrics',
    { schema: { tags: ['Service'], summary: 'Prometheus metrics' } },
    async (_request, reply) => {
      const operator = await actAs(engine, OPERATOR);
      backlog.set(await inboxBacklog(engine));
      const { inboxLagSeconds, overdueTimers, owedBreaches } = await vitalSigns(operator);
      lag.set(inboxLagSeconds);
      timers.set(overdueTimers);
      breaches.reset();
      for (const { count, ...labels } of owedBreaches) breaches.set(labels, count);
      for (const view of CASE_VIEWS) cases.set({ view }, await countView(operator, view));
      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
}
