import { type Checked, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { decodeText } from './decode.ts';
import { type JsonLimits, limitPassed } from './json-limits.ts';

/** Reads a JSON file, however it was saved, naming the line of a syntax error. */
export function readJson(bytes: Uint8Array, limits?: JsonLimits): Checked<unknown> {
  const text = decodeText(bytes);
  if (!text.ok) return text;
  const passed = limits && limitPassed(text.value, limits);
  if (passed) return { ok: false, faults: [fault(GENERAL_FAULTS.tooLarge, null, passed)] };
  try {
    return { ok: true, value: JSON.parse(text.value) };
  } catch (error) {
    const reason = (error as SyntaxError).message.replace(/[\s\p{Cc}]+/gu, ' ').toWellFormed();
    const found = fault(GENERAL_FAULTS.invalid, null, reason);
    const remedy = 'Correct the JSON. It allows no comments, and no comma before a closing bracket.';
    return { ok: false, faults: [{ ...found, line: firstBadLine(text.value), remedy }] };
  }
}

/** V8 gives no position for its commonest errors, so this seeks the shortest start that is wrong already. */
function firstBadLine(text: string): number {
  const lines = text.split('\n');
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (couldStartJson(`${lines.slice(0, middle).join('\n')}\n`)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function couldStartJson(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    return message.startsWith('Unexpected end') || message.includes(`at position ${start.length}`);
  }
}

/** A request's body as the inbox keeps it. JSON can be parsed to a greater depth than it can be written. */
export function rawOf(input: unknown): string {
  try {
    return JSON.stringify(input ?? null);
  } catch {
    return JSON.stringify('Nested too deeply to keep');
  }
}
