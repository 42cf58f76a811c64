import { expect, test } from 'vitest';
import { crossings } from '../../../lint/boundaries.ts';

test.each([
  ['rules/core/cases/a.ts', "import { a } from '../../nz-gas/switch/b.ts';"],
  ['rules/core/a.ts', "import type { A } from '../../schemas/a-market-of-tomorrow/b.ts';"],
  ['client/core/a.ts', "export * from '../markets.ts';"],
  ['server/core/a.ts', "import { a } from '../../client/index.ts';"],
  ['cli/core/a.ts', "await import('../au-gas/market.ts');"],
  ['worker/a.ts', "new URL('../workflows/nz-gas/index.ts', import.meta.url);"],
  ['console/au-gas/a.tsx', "import { A } from '../nz-gas/b.tsx';"],
])('%s may not say %s', (path, text) => {
  expect(crossings(path, `\n${text}`)).toEqual([expect.stringContaining(`${path}:2 imports`)]);
});

test.each([
  ['rules/nz-gas/switch/a.ts', "import { a } from '../../../schemas/nz-gas/b.ts';"],
  ['rules/au-gas/a.ts', "import { a } from '../core/b.ts';"],
  ['client/markets.ts', "import { a } from './nz-gas/market.ts';"],
  ['test/core/a.ts', "import { a } from '../../rules/nz-gas/b.ts';"],
])('%s may say %s', (path, text) => {
  expect(crossings(path, text)).toEqual([]);
});
