import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { Refusal } from '../client/index.ts';
import { validate } from '../schemas/validate.ts';

type Compiler = FastifySchemaCompiler<unknown>;

export const validateRequest: Compiler =
  ({ schema }) =>
  (input) => {
    const checked = validate(schema as z.ZodType, input);
    return checked.ok ? { value: checked.value } : { error: new Refusal('invalid', checked.faults) };
  };

/** For routes whose body the engine checks itself, because it keeps what it refuses. */
export const validateAllButBody: Compiler = (part) =>
  part.httpPart === 'body' ? (value) => ({ value }) : validateRequest(part);
