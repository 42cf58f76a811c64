import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

test('Compose gives the Temporal server a production number of history shards, which the docs state', () => {
  const [service] = /^ {2}temporal:\n(?: {4}.*\n)+/m.exec(read('docker-compose.yml'));
  const [environment] = /^ {4}environment:\n(?: {6}.*\n)+/m.exec(service);
  expect(environment).toMatch(/^ {6}NUM_HISTORY_SHARDS: "512"$/m);
  expect(read('docs/running.md')).toMatch(/512 history shards.*cannot be changed/);
});
