import { expect, test } from 'vitest';
import { compareFigures } from '../../../../rules/core/runs/compare.ts';

const figures = (values) =>
  Object.entries(values).map(([name, value]) => ({ name, value, participant: null, unit: 'GJ' }));

test('a comparison is exact, and lists what only one run has', () => {
  const before = figures({ same: '1.50', large: '100000000000000000000.001', gone: '0' });
  const after = figures({ same: '1.5', large: '0.003', added: '2.0' });

  expect(
    compareFigures(before, after).map((each) => [each.name, each.before, each.after, each.change]),
  ).toEqual([
    ['large', '100000000000000000000.001', '0.003', '-99999999999999999999.998'],
    ['added', null, '2.0', '2.0'],
    ['gone', '0', null, '0'],
  ]);
});
