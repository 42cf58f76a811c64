import { scaled, unscaled } from '../../../../schemas/core/decimals.ts';
import { type Group, isTimeOfUse } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Mj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GateTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { divide, sumOf } from '../../../core/quantities.ts';
import type { GateInputs } from './prepare.ts';

/** UFG factors are held in millionths. */
export const UNITY = 1_000_000n;

/** The factors that apply on one day. */
interface DayFactors {
  aufg: bigint;
  /** Null unless the gate is G1M that day. */
  g1mMufg: bigint | null;
}

/** The month's factors. Its AUFG and G1M MUFG are those of its last day. */
export interface Factors extends DayFactors {
  byDay: DayFactors[];
  /** Worked out at every gate, since the yearly G1M classification needs it. */
  mufg: bigint;
  /** The month's totals that they come from. */
  injection: Mj;
  timeOfUse: Mj;
  consumed: Mj;
}

/** GAP060 and GAP080 */
export function factorsOf({ annual, consumption, injection: figures }: GateInputs): Factors {
  const injection = sumOf(figures.flat(), 'mj');
  const consumed = sumOf(consumption, 'mj');
  const aufgs = annual.map(({ aufg }) => scaled(aufg, 6));
  let [timeOfUse, withUfg] = [0n, 0n];
  for (const { group, day, mj } of consumption) {
    if (!isTimeOfUse(group)) continue;
    timeOfUse += mj;
    withUfg += mj * (aufgs[day - 1] ?? UNITY);
  }
  // A zero divisor gives way to the injection. If that is zero too, there is no UFG to speak of.
  const over = (millionths: bigint, divisor: Mj): bigint =>
    divisor || injection ? divide(millionths, divisor || injection) : UNITY;
  const g1mMufg = over(injection * UNITY, consumed);
  const byDay = annual.map(({ g1m }, index) => ({
    aufg: aufgs[index] ?? UNITY,
    g1mMufg: g1m ? g1mMufg : null,
  }));
  return {
    ...(byDay.at(-1) ?? { aufg: UNITY, g1mMufg: null }),
    byDay,
    mufg: over(injection * UNITY - withUfg, consumed - timeOfUse),
    injection,
    timeOfUse,
    consumed,
  };
}

/** GAP050, GAP070, GAP090 and GAP110: which factor a group's consumption is multiplied by. */
export function factorFor(factors: Factors, group: Group, index: number): bigint {
  const { aufg, g1mMufg } = factors.byDay[index] ?? factors;
  return g1mMufg ?? (isTimeOfUse(group) ? aufg : factors.mufg);
}

/** As they are published, for one day or for the month: the annual factor to four places, and the monthly to six. */
export function writtenFactors(factors: Factors, index = -1): Pick<GateTotal, 'aufg' | 'mufg' | 'g1mMufg'> {
  const { aufg, g1mMufg } = factors.byDay[index] ?? factors;
  return {
    aufg: unscaled(aufg / 100n, 4),
    mufg: unscaled(factors.mufg, 6),
    g1mMufg: g1mMufg === null ? null : unscaled(g1mMufg, 6),
  };
}
