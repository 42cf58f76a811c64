import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Session } from '../../client/core/index.ts';
import type { Right } from '../../schemas/core/access/api.ts';
import type { Role } from '../../schemas/core/participants.ts';

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const changes = (method: string | string[]): boolean => method !== 'GET' && method !== 'HEAD';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on every route under /v1. */
    session: Session;
  }

  interface FastifyContextConfig {
    /** The ids of the markets that the route serves. A route of the core has none. */
    markets?: string[];
    /** The caller needs one of these. Left out, any current token will do. */
    roles?: readonly Role[];
    /** One whose role has ended is let in too, and the client keeps it to the periods in which it held the role. */
    formerHolders?: boolean;
    /** What a logon needs. Every route that changes something says so; `own` is for one that any logon may use, or that checks for itself. */
    right?: Right | 'own';
    /** The operator may use it for a participant whose role has ended. */
    operatorMayAct?: boolean;
  }
}
