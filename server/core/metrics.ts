import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { actAs, countView, type Engine, inboxBacklog, vitalSigns } from '../../client/core/index.ts';
import { countJobs } from '../../client/core/job-health.ts';
import { canReceive, forMonitoring, poolUse, stallSigns } from '../../client/core/status.ts';
import { oneAtATime, withTimeout } from '../../client/core/timeout.ts';
import { CASE_VIEWS } from '../../schemas/core/cases/api.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import type { Api } from './api.ts';

/** Well inside the ten seconds that Prometheus usually allows. */
const READING_MS = 5000;

function gaugesIn(registry: Registry): (name: string, help: string, ...labelNames: string[]) => Gauge {
  return (name, help, ...labelNames) =>
    new Gauge({ name: `linepack_${name}`, help, labelNames, registers: [registry] });
}

/** Prometheus metrics. They are totals, and name no participant. */
export function serveMetrics(api: Api, engine: Engine): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });

  const requests = new Histogram({
    name: 'linepack_http_request_duration_seconds',
    help: 'Time taken to answer HTTP requests',
    labelNames: ['method', 'route', 'status'],
    registers: [registry],
  });
  api.addHook('onResponse', async ({ method, routeOptions }, reply) => {
    requests.observe(
      { method, route: routeOptions.url ?? 'unknown', status: reply.statusCode },
      reply.elapsedTime / 1000,
    );
  });

  const gauge = gaugesIn(registry);
  const receiving = gauge('receiving', '1 if this server can store a message');
  const readable = gauge('store_readable', '1 if the metrics of the store could be read in time');
  const pools = {
    size: gauge('pool_size', 'The most connections that a pool of this server may have', 'pool'),
    inUse: gauge('pool_in_use', 'Connections in use', 'pool'),
    waiting: gauge('pool_waiting', 'Work that is waiting for a connection', 'pool'),
    blocked: gauge('pool_blocked', 'Work that found a lock taken, and will try again', 'pool'),
  };
  const readStore = oneAtATime(() => storeMetrics(forMonitoring(engine)));

  api.get(
    '/metrics',
    { schema: { tags: ['Service'], summary: 'Prometheus metrics' } },
    async (request, reply) => {
      for (const { pool, ...use } of poolUse(engine))
        for (const [name, value] of Object.entries(use)) pools[name as keyof typeof use].set({ pool }, value);
      const [receives, ofStore] = await Promise.all([
        canReceive(engine),
        // What cannot be read is left out, and not given as it last was.
        withTimeout(READING_MS, readStore()).catch((err) =>
          request.log.warn({ err }, 'The store’s metrics were not read'),
        ),
      ]);
      receiving.set(Number(receives));
      readable.set(Number(!!ofStore));
      return reply.type(registry.contentType).send(`${await registry.metrics()}\n${ofStore ?? ''}`);
    },
  );
}

async function storeMetrics(engine: Engine): Promise<string> {
  const registry = new Registry();
  const gauge = gaugesIn(registry);
  const operator = await actAs(engine, OPERATOR);

  gauge('inbox_backlog', 'Messages that Temporal has not confirmed').set(await inboxBacklog(engine));
  const { inboxLagSeconds, overdueTimers, owedBreaches } = await vitalSigns(operator);
  gauge('inbox_lag_seconds', 'How long the oldest of them has waited').set(inboxLagSeconds);
  gauge('overdue_timers', 'Deadlines that passed over a minute ago and have not been acted on').set(
    overdueTimers,
  );
  const breaches = gauge('owed_breaches', 'Missed deadlines that are still owed', 'kind', 'type');
  for (const { count, ...labels } of owedBreaches) breaches.set(labels, count);
  const cases = gauge('cases', 'Cases in each view', 'view');
  for (const view of CASE_VIEWS) cases.set({ view }, await countView(operator, view));
  const jobs = gauge(
    'jobs',
    'Jobs that have failed, are held, or have run for over 15 minutes',
    'queue',
    'state',
  );
  for (const { count, ...labels } of await countJobs(operator)) jobs.set(labels, count);

  const signs = await stallSigns(operator);
  gauge('verdicts_flowing', '0 if messages are waiting and none has been decided lately').set(
    Number(signs.verdictsFlow),
  );
  gauge('market_lock_held_seconds', 'The longest that a present holder has been at work').set(
    signs.lockHeldSeconds,
  );
  gauge('market_lock_wait_seconds', 'The longest present wait for it').set(signs.lockWaitSeconds);
  gauge('failing_work', 'Messages, timers and items of rounds that keep failing').set(signs.failing);
  gauge('given_up_work', 'Messages and acknowledgements given up in the last week').set(signs.givenUp);
  return registry.metrics();
}
