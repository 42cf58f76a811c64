import type { ClientMarket } from '../../client/core/index.ts';
import type { Api } from './api.ts';

/** Adds a group of routes. `markets` are the store's; for a market's group, only those that list it. */
export type Routes = (api: Api, markets: readonly ServerMarket[]) => void;

/** What a market declares in this layer. */
export interface ServerPart {
  routes?: Routes[];
  /** Only a sandbox has these. */
  sandboxRoutes?: Routes[];
}

export type ServerMarket = ClientMarket & ServerPart;

/** Adds each group once, however many markets list it, and notes on its routes which markets those are. */
export function addMarketRoutes(
  api: Api,
  markets: readonly ServerMarket[],
  groupsOf: (market: ServerMarket) => Routes[],
): void {
  for (const routes of new Set(markets.flatMap(groupsOf))) {
    const listing = markets.filter((market) => groupsOf(market).includes(routes));
    api.register(async (scope: Api) => {
      scope.addHook('onRoute', (route) => {
        route.config = { ...route.config, markets: listing.map(({ id }) => id) };
      });
      routes(scope, listing);
    });
  }
}
