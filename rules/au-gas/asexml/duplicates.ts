import { isDeepStrictEqual } from 'node:util';
import type { Arrival, Envelope } from '../../../schemas/core/messages.ts';

interface Stored {
  type: string;
  raw: string;
  body: unknown;
  envelope: Envelope | null;
}

/** Whether a transaction says what an earlier one with its id said. Its date, layout and release may differ. */
export function isSameTransaction({ type, raw, body, parts, envelope }: Arrival, original: Stored): boolean {
  const { region = envelope?.region, to = envelope?.to } = original.envelope ?? {};
  if (type !== original.type || region !== envelope?.region || to !== envelope?.to) return false;
  if (contentsOf(raw) === contentsOf(original.raw)) return true;
  // A batch keeps its rows in its parts, and has an empty body.
  return body !== undefined && !parts && isDeepStrictEqual(JSON.parse(JSON.stringify(body)), original.body);
}

/** The XML inside the `Transaction` element, without white space. */
function contentsOf(raw: string): string {
  return raw.slice(raw.indexOf('>') + 1).replace(/\s/g, '');
}
