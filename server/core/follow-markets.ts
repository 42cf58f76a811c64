import { actAs, type Engine } from '../../client/core/index.ts';
import { oneAtATime } from '../../client/core/timeout.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import type { Api } from './api.ts';
import type { ServerMarket } from './market.ts';

/** How long it takes to notice a market that was added through another server. */
const CHECK_MS = 1000;

/**
 * Fastify takes no routes once it listens. So when the store adds a market, a whole new API is built, and
 * the first one's HTTP server passes its requests to that.
 */
export async function followMarkets(
  engine: Engine,
  markets: readonly ServerMarket[],
  build: (markets: readonly ServerMarket[]) => Promise<Api>,
): Promise<Api> {
  let served = markets.length;
  const later: Api[] = [];

  async function buildFollowing(markets: readonly ServerMarket[]): Promise<Api> {
    const api = await build(markets);
    // Whoever adds a market can use its routes as soon as the answer comes. A check that was already
    // under way may have missed it, hence the second.
    return api.addHook('onSend', async ({ method, routeOptions }) => {
      if (method === 'POST' && routeOptions.url === '/v1/markets') await catchUp().then(catchUp);
    });
  }

  const catchUp = oneAtATime(async () => {
    if (served === engine.markets.length) return;
    try {
      const { store } = await actAs(engine, OPERATOR);
      // A store never drops a market.
      if (store.markets.length === served) return;
      const api = await buildFollowing(store.markets);
      await api.ready();
      later.push(api);
      first.server.removeAllListeners('request').on('request', api.routing);
      served = store.markets.length;
    } catch (err) {
      engine.logger.debug({ err }, 'The store’s markets were not read');
    }
  });

  const first = await buildFollowing(markets);
  let timer: NodeJS.Timeout | undefined;
  first.addHook('onListen', async () => {
    timer = setInterval(catchUp, CHECK_MS);
  });
  return first.addHook('onClose', async () => {
    clearInterval(timer);
    await Promise.all(later.map((api) => api.close()));
  });
}
