import { z } from 'zod';
import { cut } from './text.ts';

export const Fault = z
  .object({
    code: z.string().describe('A result code, or for an Australian message the market’s event code'),
    file: z.string().optional().describe('The file within an archive'),
    line: z.int().optional().describe('Line of the file, counted from 1'),
    field: z.string().nullable().describe('The field at fault, or null when it is the whole input'),
    message: z.string(),
    remedy: z.string(),
  })
  .meta({ id: 'Fault' });
export type Fault = z.infer<typeof Fault>;

/** An RFC 9457 problem. */
export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z.array(Fault),
    messageId: z.string().optional().describe('The refused message, which is kept'),
  })
  .meta({ id: 'Problem' });
export type Problem = z.infer<typeof Problem>;

export interface FaultKind {
  code: string;
  message: string;
  remedy: string;
  /** The rule of a specification that demands the refusal. */
  rule?: string;
}

/** One occurrence of a declared fault; `detail` says what was found. */
export function fault(kind: FaultKind, field: string | null, detail?: string): Fault {
  const message = detail ? `${kind.message}: ${detail}.` : `${kind.message}.`;
  return { code: kind.code, field, message, remedy: kind.remedy };
}

export function atLine(line: number, faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, line }));
}

export function inFile(path: string, faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, file: found.file ? `${path}/${found.file}` : path }));
}

/** Shows a user's value inside a message: short, and with control characters escaped. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${cut(value, 40)}...` : value);
}

export type Checked<T> = { ok: true; value: T } | { ok: false; faults: Fault[] };
