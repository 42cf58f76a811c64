import { z } from 'zod';
import { sendMaintenance } from '../../../client/index.ts';
import { MAINTENANCE_EXAMPLES } from '../../../schemas/nz-registry/examples.ts';
import { MAINTENANCE, MAINTENANCE_TYPES, maintenancePath } from '../../../schemas/nz-registry/maintenance.ts';
import type { Api } from '../../api.ts';
import { messageRoute } from '../../message-route.ts';
import { sendReceipt } from '../../replies.ts';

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
