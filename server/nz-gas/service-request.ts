import { z } from 'zod';
import { sendEiep6Message } from '../../client/nz-gas/index.ts';
import { EIEP6_EXAMPLES } from '../../schemas/nz-gas/service-request/examples.ts';
import { EIEP6_FILES, EIEP6_JSON, EIEP6_TYPES } from '../../schemas/nz-gas/service-request/messages.ts';
import type { Api } from '../core/api.ts';
import { caseMessageRoute } from '../core/message-route.ts';
import { sendReceipt } from '../core/replies.ts';

export function nzServiceRequestRoutes(api: Api): void {
  for (const type of EIEP6_TYPES) {
    const { name, senders: roles } = EIEP6_FILES[type];
    const schema = {
      tags: ['NZ service requests'],
      summary: `${type}: ${name.toLowerCase()}`,
      body: EIEP6_JSON[type].meta({ examples: [EIEP6_EXAMPLES[type]] }),
      // So that ?dryRun=true, which switching has, is refused and never sends a crew.
      querystring: z.strictObject({}),
    };

    api.post(
      `/v1/nz/service-requests/${type.toLowerCase()}`,
      caseMessageRoute(schema, roles, 'service'),
      async ({ session, body, headers }, reply) =>
        sendReceipt(reply, await sendEiep6Message(session, type, body, headers['idempotency-key'])),
    );
  }
}
