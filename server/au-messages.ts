import type { z } from 'zod';
import { type Inbound, sendAuMessage } from '../client/index.ts';
import type { Right } from '../schemas/access/api.ts';
import type { RegionParams } from '../schemas/au-registry/regions.ts';
import type { Role } from '../schemas/participants.ts';
import type { Api } from './api.ts';
import { messageRoute } from './message-route.ts';
import { sendReceipt } from './replies.ts';

interface Routing {
  /** Each message's key is added to it. */
  path: string;
  tags: string[];
  params: z.ZodType<z.infer<typeof RegionParams>>;
  roles: readonly Role[];
  right?: Right;
}

/** A JSON route for each of a process's Australian messages. */
export function routeAuMessages(
  api: Api,
  messages: Record<string, Inbound>,
  { path, roles, right, ...schema }: Routing,
): void {
  for (const [step, inbound] of Object.entries(messages)) {
    api.post(
      `${path}/${step}`,
      messageRoute({ ...schema, summary: inbound.title, body: inbound.schema }, roles, right),
      async ({ session, params, body, headers }, reply) =>
        sendReceipt(
          reply,
          await sendAuMessage(session, inbound, {
            ...params,
            body,
            idempotencyKey: headers['idempotency-key'],
          }),
        ),
    );
  }
}
