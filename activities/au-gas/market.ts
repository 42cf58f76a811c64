import type { ActivityPart } from '../core/market.ts';
import { serviceRequestActivities } from '../core/service-request/index.ts';
import { auDiscoveryActivities } from './discovery/index.ts';
import { auExchangeActivities } from './exchange/index.ts';
import { acknowledgeGivenUp } from './given-up.ts';
import { auRegistryActivities } from './registry/index.ts';
import { auRolrActivities } from './rolr/index.ts';
import { auRequests } from './service-request/handler.ts';

export const auGas: ActivityPart = {
  acknowledgeGivenUp,
  serviceRequests: auRequests,
  activities: [
    auRegistryActivities,
    auRolrActivities,
    auDiscoveryActivities,
    auExchangeActivities,
    serviceRequestActivities,
  ],
};
