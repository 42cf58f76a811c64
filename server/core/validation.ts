import type { FastifySchemaCompiler, FastifySerializerCompiler } from 'fastify';
import type { z } from 'zod';
import { Refusal } from '../../client/core/index.ts';
import { validate } from '../../schemas/core/validate.ts';

type Compiler = FastifySchemaCompiler<unknown>;

export const validateRequest: Compiler = ({ schema, method, httpPart }) => {
  const isSearch = method === 'GET' && httpPart === 'querystring';
  return (input) => {
    const checked = validate(schema as z.ZodType, isSearch ? withoutBlanks(input) : input);
    return checked.ok ? { value: checked.value } : { error: new Refusal('invalid', checked.faults) };
  };
};

/** For routes whose body the engine checks itself, because it keeps what it refuses. */
export const validateAllButBody: Compiler = (part) =>
  part.httpPart === 'body' ? (value) => ({ value }) : validateRequest(part);

/** An answer passes through its declared schema, so that it never holds more than the reference says. */
export const serializeResponse: FastifySerializerCompiler<z.ZodType> =
  ({ schema }) =>
  (data) =>
    JSON.stringify(schema.parse(data));

/** A filter left blank, as a form sends it, is no filter. */
function withoutBlanks(query: object): object {
  return Object.fromEntries(Object.entries(query).filter(([, value]) => value !== ''));
}
