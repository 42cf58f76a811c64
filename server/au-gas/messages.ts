import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { type Inbound, sendAuMessage } from '../../client/au-gas/index.ts';
import type { Session } from '../../client/core/index.ts';
import type { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import type { Right } from '../../schemas/core/access/api.ts';
import type { MessageHeaders, Receipt } from '../../schemas/core/messages.ts';
import type { Role } from '../../schemas/core/participants.ts';
import type { Api } from '../core/api.ts';
import { caseMessageRoute } from '../core/message-route.ts';
import { sendReceipt } from '../core/replies.ts';

interface Routing {
  /** Each message's key is added to it. */
  path: string;
  tags: string[];
  params: z.ZodType<z.infer<typeof RegionParams>>;
  roles: readonly Role[];
  right?: Right;
}

type AuMessage = Parameters<typeof sendAuMessage>[2];
type AuRequest = Pick<FastifyRequest, 'session' | 'body'> & {
  params: z.infer<typeof RegionParams>;
  headers: z.infer<typeof MessageHeaders>;
};

/** The handler of a `messageRoute` whose path names an Australian market. */
export function auHandler(send: (session: Session, message: AuMessage) => Promise<Receipt>) {
  return async ({ session, params, body, headers }: AuRequest, reply: FastifyReply): Promise<FastifyReply> =>
    sendReceipt(reply, await send(session, { ...params, body, idempotencyKey: headers['idempotency-key'] }));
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
      caseMessageRoute({ ...schema, summary: inbound.title, body: inbound.schema }, roles, right),
      auHandler((session, message) => sendAuMessage(session, inbound, message)),
    );
  }
}
