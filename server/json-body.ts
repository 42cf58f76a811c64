import { Refusal, readJson } from '../client/index.ts';
import type { Api } from './api.ts';

const DEEPEST_NESTING = 32;

/** Reads JSON bodies as JSON files are read, since they often are one. No other type is taken. */
export function acceptJsonBodies(api: Api): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async (_request: unknown, bytes: Buffer) => {
      if (bytes.length === 0) return undefined;
      const json = readJson(bytes);
      if (!json.ok) throw new Refusal('unreadable', json.faults);
      if (nestsBeyond(DEEPEST_NESTING, json.value))
        throw Refusal.because('tooLarge', `JSON nests at most ${DEEPEST_NESTING} deep`);
      return json.value;
    },
  );
}

function nestsBeyond(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsBeyond(depth - 1, inner));
}
