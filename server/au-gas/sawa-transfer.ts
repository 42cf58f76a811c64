import { z } from 'zod';
import { TRANSFER_MESSAGES } from '../../client/au-gas/index.ts';
import { REGION_PATH } from '../../schemas/au-gas/registry/api.ts';
import { SawaRegion } from '../../schemas/au-gas/registry/regions.ts';
import type { Api } from '../core/api.ts';
import { routeAuMessages } from './messages.ts';

export function sawaTransferRoutes(api: Api): void {
  routeAuMessages(api, TRANSFER_MESSAGES, {
    path: `${REGION_PATH}/transfers`,
    tags: ['WA and SA transfers'],
    params: z.object({ region: SawaRegion }),
    roles: ['retailer', 'distributor'],
  });
}
