import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';

const plain = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each)));

/**
 * JSON from which a schema reads a value back. A schema that cannot encode, such as a layout's, gets the
 * value as it is, with a `bigint` as a string. It throws if the schema would read that as something else.
 */
export function toJson(schema: z.ZodType, value: unknown): unknown {
  try {
    return plain(schema.encode(value));
  } catch (error) {
    if (!(error instanceof z.core.$ZodEncodeError)) throw error;
  }
  const json = plain(schema.parse(plain(value)));
  if (isDeepStrictEqual(plain(schema.parse(json)), json)) return json;
  throw new Error('A calculation’s schema changes what it reads. Give it a codec for each transform.');
}
