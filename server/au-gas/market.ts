import type { ServerPart } from '../core/market.ts';
import { auDiscoveryRoutes } from './discovery.ts';
import { enwaveTransferRoutes } from './enwave-transfer.ts';
import { auExchangeRoutes } from './exchange.ts';
import { auRegistryRoutes } from './registry.ts';
import { auRolrRoutes } from './rolr.ts';
import { sawaTransferRoutes } from './sawa-transfer.ts';
import { auServiceRequestRoutes } from './service-request.ts';

export const auGas: ServerPart = {
  routes: [
    auDiscoveryRoutes,
    enwaveTransferRoutes,
    auExchangeRoutes,
    auRegistryRoutes,
    auRolrRoutes,
    sawaTransferRoutes,
    auServiceRequestRoutes,
  ],
};
