import { fault } from '../../../schemas/core/faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { TEXT_WARNINGS } from '../../../schemas/core/text-faults.ts';
import { writeRows, writeSpreadsheet } from '../files/csv.ts';

/** What an outgoing format does to text that it cannot carry. */
export interface TextFormat {
  changes(text: string): boolean;
  /** What happens to such text. It never quotes it, since that may be a customer's details. */
  effect: string;
  remedy: string;
}

export const SPREADSHEET_TEXT: TextFormat = {
  changes: (text) => /^\W/.test(text) && writeSpreadsheet([[text]]) !== writeRows([[text]]),
  effect: 'it gains an apostrophe at the start, so that a spreadsheet does not run it as a formula',
  remedy: 'Start it with something other than =, +, - or @.',
};

export const XML_TEXT: TextFormat = {
  changes: (text) => /[\ufffe\uffff]/.test(text),
  effect: 'a character that XML does not allow becomes ?',
  remedy: 'Remove the characters U+FFFE and U+FFFF.',
};

/** Each text in a message that a format would change, by its path, such as `details[0].model`. */
export function changedText(value: unknown, format: TextFormat, path = ''): [field: string, text: string][] {
  if (typeof value === 'string') return format.changes(value) ? [[path, value]] : [];
  if (Array.isArray(value))
    return value.flatMap((each, index) => changedText(each, format, `${path}[${index}]`));
  return Object.entries(value ?? {}).flatMap(([key, each]) =>
    changedText(each, format, path ? `${path}.${key}` : key),
  );
}

/** Warns the sender of a well-formed message of each text that its recipient will not get as it was written. */
export function withTextWarnings(arrival: Arrival, format: TextFormat): Arrival {
  const { effect, remedy } = format;
  const found = changedText(arrival.body, format).map(([field]) =>
    fault(TEXT_WARNINGS.textChanged, field, effect, remedy),
  );
  return found.length > 0 ? { ...arrival, warnings: [...(arrival.warnings ?? []), ...found] } : arrival;
}
