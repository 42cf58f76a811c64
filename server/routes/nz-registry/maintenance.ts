import { z } from 'zod';
import { sendMaintenance } from '../../../client/index.ts';
import { MessageHeaders, Receipt } from '../../../schemas/messages.ts';
import { MAINTENANCE_EXAMPLES } from '../../../schemas/nz-registry/examples.ts';
import { MAINTENANCE, MAINTENANCE_TYPES, maintenancePath } from '../../../schemas/nz-registry/maintenance.ts';
import type { Api } from '../../api.ts';
import { sendReceipt } from '../../replies.ts';
import { validateAllButBody } from '../../validation.ts';

export function maintenanceRoutes(api: Api): void {
  for (const type of MAINTENANCE_TYPES) {
    const { title, role } = MAINTENANCE[type];
    const body: z.ZodType = MAINTENANCE[type].schema;
    const schema = {
      tags: ['NZ maintenance'],
      summary: title,
      body: body.meta({ examples: [MAINTENANCE_EXAMPLES[type]] }),
      querystring: z.strictObject({}),
      headers: MessageHeaders,
      response: {
        201: Receipt.describe('Accepted'),
        202: Receipt.describe('Received; the verdict will follow'),
      },
    };
    api.post(
      maintenancePath(type),
      { schema, config: { roles: [role], right: 'maintenance' }, validatorCompiler: validateAllButBody },
      async ({ session, body, headers }, reply) =>
        sendReceipt(reply, await sendMaintenance(session, type, body, headers['idempotency-key'])),
    );
  }
}
