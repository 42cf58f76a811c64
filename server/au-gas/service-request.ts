import { z } from 'zod';
import { REQUEST_MESSAGES } from '../../client/au-gas/index.ts';
import { REGION_PATH } from '../../schemas/au-gas/registry/api.ts';
import { SawaRegion } from '../../schemas/au-gas/registry/regions.ts';
import type { Api } from '../core/api.ts';
import { routeAuMessages } from './messages.ts';

export function auServiceRequestRoutes(api: Api): void {
  routeAuMessages(api, REQUEST_MESSAGES, {
    path: `${REGION_PATH}/service-requests`,
    tags: ['WA and SA service requests'],
    params: z.object({ region: SawaRegion }),
    roles: ['retailer', 'distributor'],
    right: 'service',
  });
}
