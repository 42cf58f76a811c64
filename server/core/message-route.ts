import { z } from 'zod';
import type { Right } from '../../schemas/core/access/api.ts';
import { ActingHeaders } from '../../schemas/core/cases/acting.ts';
import { MessageHeaders, Receipt } from '../../schemas/core/messages.ts';
import type { Role } from '../../schemas/core/participants.ts';
import { validateAllButBody } from './validation.ts';

/** `actingSession` decodes and checks the operator's two headers, so here they are only described. */
const CaseMessageHeaders = MessageHeaders.extend(
  Object.fromEntries(
    Object.entries(ActingHeaders.shape).map(([name, { description = '' }]) => [
      name,
      z.string().optional().describe(description),
    ]),
  ) as Record<keyof typeof ActingHeaders.shape, z.ZodOptional<z.ZodString>>,
);

interface MessageSchema {
  tags: string[];
  summary: string;
  body: z.ZodType;
  /** Answers besides the usual receipts, or in place of one. */
  response?: Record<number, z.ZodType>;
}

/** The options of a route that takes a message for the inbox, which keeps even what it refuses. */
export function messageRoute<S extends MessageSchema>(
  { response, ...schema }: S,
  roles: readonly Role[],
  right: Right = 'switching',
) {
  return {
    config: { roles, right },
    validatorCompiler: validateAllButBody,
    schema: {
      ...schema,
      headers: MessageHeaders,
      response: {
        201: Receipt.describe('Accepted'),
        202: Receipt.describe('Received; the verdict will follow'),
        ...response,
      } as Record<number, z.ZodType>,
    },
  };
}

/** A `messageRoute` that the operator may also use for a participant whose role has ended. It must lead to `receiveMessage`. */
export function caseMessageRoute<S extends MessageSchema>(schema: S, roles: readonly Role[], right?: Right) {
  const route = messageRoute(schema, roles, right);
  return {
    ...route,
    config: { ...route.config, operatorMayAct: true },
    schema: { ...route.schema, headers: CaseMessageHeaders },
  };
}
