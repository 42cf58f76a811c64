import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { historyToJSON } from '@temporalio/common/proto-utils';

export const HISTORIES = new URL('../histories/', import.meta.url);

/** The text of every payload in a workflow's history. */
export function payloadsIn(value) {
  if (value instanceof Uint8Array) return [Buffer.from(value).toString()];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(payloadsIn) : [];
}

/** Keeps a history for the replay test. One that is already kept is never written over: it is the past. */
export async function keepHistory(name, history) {
  const file = new URL(`${name}.json`, HISTORIES);
  if (existsSync(file)) return;
  await mkdir(HISTORIES, { recursive: true });
  // A worker's name has its process id and host in it, and a stack trace has the paths of its files.
  const text = JSON.stringify(JSON.parse(historyToJSON(history)), (key, value) =>
    key === 'stackTrace' ? '' : value,
  ).replace(/"\d+@[^"]+"/g, '"recorded"');
  await writeFile(file, `${text}\n`);
}
