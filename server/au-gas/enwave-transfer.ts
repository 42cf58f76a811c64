import { z } from 'zod';
import { ENWAVE_MESSAGES } from '../../client/au-gas/index.ts';
import { REGION_PATH } from '../../schemas/au-gas/registry/api.ts';
import type { Api } from '../core/api.ts';
import { routeAuMessages } from './messages.ts';

export function enwaveTransferRoutes(api: Api): void {
  routeAuMessages(api, ENWAVE_MESSAGES, {
    path: `${REGION_PATH}/enwave-transfers`,
    tags: ['Enwave transfers'],
    params: z.object({ region: z.enum(['vic'], { error: 'Use vic.' }) }),
    roles: ['retailer', 'distributor', 'meterOwner'],
  });
}
