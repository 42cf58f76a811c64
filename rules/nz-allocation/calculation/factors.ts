import { type Group, isTimeOfUse } from '../../../schemas/nz-allocation/codes.ts';
import { type Mj, scaled, unscaled } from '../../../schemas/nz-allocation/energy.ts';
import type { GateTotal } from '../../../schemas/nz-allocation/results.ts';
import { divide, sumOf } from '../arithmetic.ts';
import type { GateInputs } from './prepare.ts';

/** UFG factors are held in millionths. */
export const UNITY = 1_000_000n;

export interface Factors {
  aufg: bigint;
  /** Worked out at every gate, since the yearly G1M classification needs it. */
  mufg: bigint;
  /** Null at a standard gate. */
  g1mMufg: bigint | null;
  /** The month's totals that they come from. */
  injection: Mj;
  timeOfUse: Mj;
  consumed: Mj;
}

/** GAP060 and GAP080 */
export function factorsOf({ annual, consumption, injection: figures }: GateInputs): Factors {
  const aufg = scaled(annual.aufg, 6);
  const injection = sumOf(figures.flat(), 'mj');
  const consumed = sumOf(consumption, 'mj');
  const timeOfUse = sumOf(
    consumption.filter(({ group }) => isTimeOfUse(group)),
    'mj',
  );
  // A zero divisor gives way to the injection. If that is zero too, there is no UFG to speak of.
  const over = (millionths: bigint, divisor: Mj): bigint =>
    divisor || injection ? divide(millionths, divisor || injection) : UNITY;
  return {
    aufg,
    mufg: over(injection * UNITY - aufg * timeOfUse, consumed - timeOfUse),
    g1mMufg: annual.g1m ? over(injection * UNITY, consumed) : null,
    injection,
    timeOfUse,
    consumed,
  };
}

/** GAP050, GAP070, GAP090 and GAP110: which factor a group's consumption is multiplied by. */
export function factorFor({ aufg, mufg, g1mMufg }: Factors, group: Group): bigint {
  return g1mMufg ?? (isTimeOfUse(group) ? aufg : mufg);
}

/** As they are published: the annual factor to four places, and the monthly to six. */
export function writtenFactors({
  aufg,
  mufg,
  g1mMufg,
}: Factors): Pick<GateTotal, 'aufg' | 'mufg' | 'g1mMufg'> {
  return {
    aufg: unscaled(aufg / 100n, 4),
    mufg: unscaled(mufg, 6),
    g1mMufg: g1mMufg === null ? null : unscaled(g1mMufg, 6),
  };
}
