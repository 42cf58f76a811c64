import type { Engine } from '../../client/core/index.ts';
import type { MarketDefinition } from '../../schemas/core/market.ts';
import type { Api } from './api.ts';

/** Adds a group of routes. Several markets may list the same group, which is then added once. */
export type Routes = (api: Api) => void;

/** What a market declares in this layer. */
export interface ServerPart {
  routes?: Routes[];
  /** Only a sandbox has these. */
  sandboxRoutes?: Routes[];
  /** These need no credentials. */
  publicRoutes?: ((api: Api, engine: Engine) => void)[];
}

export type ServerMarket = MarketDefinition & ServerPart;
