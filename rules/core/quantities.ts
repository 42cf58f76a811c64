import { unscaled } from '../../schemas/core/decimals.ts';

// Exact arithmetic on whole numbers. Nothing is rounded but by `divide` and `apportion`.

export function sum(values: Iterable<bigint | undefined>): bigint {
  let total = 0n;
  for (const value of values) if (value !== undefined) total += value;
  return total;
}

export function sumOf<K extends string>(items: readonly Record<K, bigint>[], key: K): bigint {
  return sum(items.map((item) => item[key]));
}

/** Rounds half away from zero. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  const half = dividend < 0n === divisor < 0n ? divisor : -divisor;
  return (2n * dividend + half) / (2n * divisor);
}

/** A quotient as a decimal number. */
export function ratio(dividend: bigint, divisor: bigint, places: number): string {
  return unscaled(divide(dividend * 10n ** BigInt(places), divisor), places);
}

/** A percentage, which is zero of nothing. */
export function percentOf(part: bigint, whole: bigint, places = 2): string {
  return whole === 0n ? ratio(0n, 1n, places) : ratio(part * 100n, whole, places);
}

/**
 * Splits a total in proportion to weights of either sign, so that the parts sum to it exactly. Each
 * part is rounded down, and the units left go to the largest remainders, the first of equals first.
 */
export function apportion(total: bigint, weights: bigint[]): bigint[] {
  const net = sum(weights);
  const [dividend, divisor] = net < 0n ? [-total, -net] : [total, net];
  let left = total;
  const parts = weights.map((weight) => {
    const exact = dividend * weight;
    const quotient = exact / divisor;
    const rest = exact - quotient * divisor;
    const part = rest < 0n ? { whole: quotient - 1n, rest: rest + divisor } : { whole: quotient, rest };
    left -= part.whole;
    return part;
  });
  const byRemainder = parts.toSorted((a, b) => (a.rest > b.rest ? -1 : a.rest < b.rest ? 1 : 0));
  for (const part of byRemainder.slice(0, Number(left))) part.whole += 1n;
  return parts.map(({ whole }) => whole);
}

/** Splits a total along a shape by rounding its running sum, which is exact too and needs no sorting. */
export function spread(total: bigint, shape: bigint[]): bigint[] {
  const whole = sum(shape);
  let [reached, given] = [0n, 0n];
  return shape.map((weight) => {
    reached += weight;
    const part = divide(total * reached, whole) - given;
    given += part;
    return part;
  });
}
