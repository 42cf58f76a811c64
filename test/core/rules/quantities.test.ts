import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apportion, divide, percentOf, ratio, spread } from '../../../rules/core/quantities.ts';

const settings = { seed: 1, numRuns: 300 };
const abs = (value) => (value < 0n ? -value : value);
const total = (values) => values.reduce((sum, value) => sum + value, 0n);
// Small numbers make ties, and large ones are past what a float can hold.
const aNumber = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(10n ** 24n), 10n ** 24n));
const someWeights = fc.array(aNumber, { minLength: 1, maxLength: 12 }).filter((list) => total(list) !== 0n);

describe('division', () => {
  test.each([
    [5n, 2n, 3n],
    [-5n, 2n, -3n],
    [5n, -2n, -3n],
    [-5n, -2n, 3n],
    [7n, 3n, 2n],
    [-1n, 3n, 0n],
    [0n, -7n, 0n],
  ])('of %s by %s gives %s', (dividend, divisor, quotient) => {
    expect(divide(dividend, divisor)).toBe(quotient);
  });

  test('gives the nearest whole number, and of two the one further from zero', () => {
    const property = fc.property(aNumber, aNumber.filter(Boolean), (dividend, divisor) => {
      const product = divide(dividend, divisor) * divisor;
      const twiceTheError = 2n * abs(product - dividend);

      expect(twiceTheError).toBeLessThanOrEqual(abs(divisor));
      if (twiceTheError === abs(divisor)) expect(abs(product)).toBeGreaterThan(abs(dividend));
    });
    fc.assert(property, settings);
  });

  test('is written with every place, and never as minus zero', () => {
    expect([ratio(2n, 3n, 4), ratio(-1n, 8n, 2), ratio(-1n, 1000n, 2)]).toEqual(['0.6667', '-0.13', '0.00']);
  });

  test('makes any percentage of nothing zero', () => {
    expect([percentOf(1065n, 1130n), percentOf(5n, 0n)]).toEqual(['94.25', '0.00']);
  });
});

describe('apportioning', () => {
  test.each([
    ['the largest remainder gets the odd unit', 10n, [1n, 2n, 4n], [1n, 3n, 6n]],
    ['the first of equal remainders get the odd units', 11n, [1n, 1n, 1n], [4n, 4n, 3n]],
    ['a negative weight gets a negative part', 10n, [4n, -1n], [13n, -3n]],
    ['weights that are all negative share as if positive', 10n, [-1n, -2n], [3n, 7n]],
  ])('%s', (_, whole, weights, parts) => {
    expect(apportion(whole, weights)).toEqual(parts);
  });

  test('gives parts that sum to the whole, each less than a unit from its exact share', () => {
    const property = fc.property(aNumber, someWeights, (whole, weights) => {
      const parts = apportion(whole, weights);
      const net = total(weights);

      expect(total(parts)).toBe(whole);
      parts.forEach((part, index) => {
        expect(abs(part * net - whole * weights[index])).toBeLessThan(abs(net));
      });
    });
    fc.assert(property, settings);
  });
});

describe('spreading', () => {
  test('rounds the running sum', () => {
    expect(spread(10n, [1n, 1n, 0n, 1n])).toEqual([3n, 4n, 0n, 3n]);
  });

  test('gives parts that sum to the whole, each within a unit of its exact share', () => {
    const property = fc.property(aNumber, someWeights, (whole, weights) => {
      const shape = weights.map(abs);
      const parts = spread(whole, shape);

      expect(total(parts)).toBe(whole);
      parts.forEach((part, index) => {
        expect(abs(part * total(shape) - whole * shape[index])).toBeLessThan(total(shape));
      });
    });
    fc.assert(property, settings);
  });
});
