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

/** Declares one of Linepack's own result codes. */
export function result(code: number, message: string, remedy: string, rule?: string): FaultKind {
  return { code: String(code), message, remedy, ...(rule && { rule }) };
}

/** One occurrence of a declared fault. `detail` says what was found, and `remedy` replaces the usual one. */
export function fault(kind: FaultKind, field: string | null, detail?: string, remedy = kind.remedy): Fault {
  const message = detail ? `${kind.message}: ${detail}.` : `${kind.message}.`;
  return { code: kind.code, field, message, remedy };
}

/** The fault, if a condition holds. */
export function when(condition: unknown, ...found: Parameters<typeof fault>): Fault[] {
  return condition ? [fault(...found)] : [];
}

export function atLine(line: number, faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, line }));
}

/** The faults of a part of the input, each named by its whole path, such as `events[0].owner`. */
export function inField(path: string, faults: Fault[]): Fault[] {
  return faults.map((found) => ({ ...found, field: found.field ? `${path}.${found.field}` : path }));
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

export function refuse(...faults: Fault[]): { ok: false; faults: Fault[] } {
  return { ok: false, faults };
}

/** The value, unless a fault refuses it. */
export function unlessFaulty<T>(faults: Fault[], value: T): Checked<T> {
  return faults.length > 0 ? { ok: false, faults } : { ok: true, value };
}
