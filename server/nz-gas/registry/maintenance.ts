import { z } from 'zod';
import { sendMaintenance } from '../../../client/nz-gas/index.ts';
import { MAINTENANCE_EXAMPLES } from '../../../schemas/nz-gas/registry/examples.ts';
import {
  MAINTENANCE,
  MAINTENANCE_TYPES,
  maintenancePath,
} from '../../../schemas/nz-gas/registry/maintenance.ts';
import type { Api } from '../../core/api.ts';
import { messageRoute } from '../../core/message-route.ts';
import { sendReceipt } from '../../core/replies.ts';

export function maintenanceRoutes(api: Api): void {
  for (const type of MAINTENANCE_TYPES) {
    const { title, role } = MAINTENANCE[type];
    const body: z.ZodType = MAINTENANCE[type].schema;
    const schema = {
      tags: ['NZ maintenance'],
      summary: title,
      body: body.meta({ examples: [MAINTENANCE_EXAMPLES[type]] }),
      querystring: z.strictObject({}),
    };
    api.post(
      maintenancePath(type),
      messageRoute(schema, [role], 'maintenance'),
      async ({ session, body, headers }, reply) =>
        sendReceipt(reply, await sendMaintenance(session, type, body, headers['idempotency-key'])),
    );
  }
}
