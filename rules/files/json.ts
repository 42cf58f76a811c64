import { type Checked, fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { decodeText } from './decode.ts';

/** Reads a JSON file, however it was saved, naming the line of a syntax error where it is known. */
export function readJson(bytes: Uint8Array): Checked<unknown> {
  const text = decodeText(bytes);
  if (!text.ok) return text;
  try {
    return { ok: true, value: JSON.parse(text.value) };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? text.value.slice(0, Number(position)).split('\n').length : undefined;
    const found = fault(GENERAL_FAULTS.invalid, null, message);
    const remedy = 'Correct the JSON. It allows no comments, and no comma before a closing bracket.';
    return { ok: false, faults: [{ ...found, line, remedy }] };
  }
}
