import { z } from 'zod';
import { inMarket } from '../../client/core/index.ts';
import { type Region, RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import type { Routes, ServerPart } from '../core/market.ts';
import { auDiscoveryRoutes } from './discovery.ts';
import { enwaveTransferRoutes } from './enwave-transfer.ts';
import { auExchangeRoutes } from './exchange.ts';
import { auRegistryRoutes } from './registry.ts';
import { auRolrRoutes } from './rolr.ts';
import { auSandboxRoutes } from './sandbox.ts';
import { sawaTransferRoutes } from './sawa-transfer.ts';
import { auServiceRequestRoutes } from './service-request.ts';

/** Narrows each route's `:region` to the markets that the store runs. */
function regional(routes: Routes): Routes {
  return (api, markets) => {
    const ids = markets.map(({ id }) => id);
    const region = z.enum(ids, { error: `Use ${ids.length > 1 ? 'one of ' : ''}${ids.join(', ')}.` });
    api.addHook('onRoute', ({ schema }) => {
      if (schema?.params instanceof z.ZodObject) schema.params = schema.params.extend({ region });
    });
    // A region that the store does not run is not found, and the answer says so.
    api.addHook('onRequest', async ({ session, params }) => {
      const named = RegionParams.safeParse(params).data;
      if (named) inMarket(session, named.region);
    });
    routes(api, markets);
  };
}

const EVERYWHERE = [auRegistryRoutes, auRolrRoutes, auExchangeRoutes, auDiscoveryRoutes].map(regional);
const WA_AND_SA = [sawaTransferRoutes, auServiceRequestRoutes].map(regional);
const VICTORIA = [enwaveTransferRoutes].map(regional);
const sandboxRoutes = [auSandboxRoutes].map(regional);

export function auGas(region: Region): ServerPart {
  return { routes: [...EVERYWHERE, ...(region === 'vic' ? VICTORIA : WA_AND_SA)], sandboxRoutes };
}
