import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Energy, toGj, toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';

test.each([
  ['12', 12_000n, '12.000'],
  ['1.5', 1500n, '1.500'],
  ['001.25000', 1250n, '1.250'],
  ['-0.001', -1n, '-0.001'],
  ['-0', 0n, '0.000'],
])('%s GJ is %s MJ, and is written %s', (gj, mj, written) => {
  expect([toMj(gj), toGj(mj)]).toEqual([mj, written]);
});

test('any quantity is stored and read back exactly', () => {
  const property = fc.property(fc.bigInt(-(10n ** 20n), 10n ** 20n), (mj) => {
    expect(Energy.decode(Energy.encode(mj))).toBe(mj);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
