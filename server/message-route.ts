import type { z } from 'zod';
import type { Right } from '../schemas/access/api.ts';
import { MessageHeaders, Receipt } from '../schemas/messages.ts';
import type { Role } from '../schemas/participants.ts';
import { validateAllButBody } from './validation.ts';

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
