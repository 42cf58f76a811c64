import { createHash } from 'node:crypto';
import type { Month } from '../../../../schemas/core/time.ts';
import { type Mj, toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GateResult, GateTotal, GroupTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { sortedGroups } from '../../../core/lists.ts';
import { sum, sumOf } from '../../../core/quantities.ts';
import type { Setting } from '../setting.ts';
import { carriedFrom } from './carry.ts';
import { writtenFactors } from './factors.ts';
import { type GateAllocation, isEstimatedOn } from './gate.ts';
import { keyOfShare } from './shares.ts';

export function resultOf(setting: Setting, allocation: GateAllocation): GateResult {
  const { gate, injected, shares } = allocation;
  return {
    total: gateTotalOf(setting.period, allocation),
    injected,
    carried: carriedFrom(setting, allocation),
    groups: groupTotalsOf(allocation),
    shares: shares.map(({ retailer, group, contract, allocated }) => ({
      gasGate: gate.code,
      retailer,
      group,
      contract,
      allocated,
    })),
  };
}

export function gateTotalOf(period: Month, { gate, factors, shape, shares }: GateAllocation): GateTotal {
  const { injection, consumed, timeOfUse } = factors;
  const hash = createHash('sha256');
  for (const share of shares) hash.update(`${keyOfShare(share)} ${share.allocated}\n`);
  return {
    period,
    gasGate: gate.code,
    network: gate.network,
    injection,
    consumed,
    timeOfUse,
    ...writtenFactors(factors),
    shape: shape.map(toGj),
    fingerprint: hash.digest('hex'),
  };
}

export function groupTotalsOf(allocation: GateAllocation): GroupTotal[] {
  const { gate, shares, consumption } = allocation;
  const historical = new Map<string, Mj>();
  for (const figure of consumption) {
    const key = figure.retailer + figure.group;
    if (figure.historical) historical.set(key, (historical.get(key) ?? 0n) + figure.historical);
  }
  return sortedGroups(shares, ({ retailer, group }) => [retailer, group]).map((same) => {
    const { retailer, group } = same[0];
    return {
      gasGate: gate.code,
      network: gate.network,
      retailer,
      group,
      allocated: sum(same.map(({ allocated }) => sum(allocated))),
      consumed: sum(same.map(({ consumed }) => sum(consumed))),
      historical: historical.get(retailer + group) ?? 0n,
      estimated: same.some((share) =>
        share.allocated.some((mj, index) => mj !== undefined && isEstimatedOn(allocation, share, index)),
      ),
    };
  });
}

/** Adds up the totals that have the same key, in the order of that key. */
export function totalBy(totals: GroupTotal[], keyOf: (total: GroupTotal) => string[]): GroupTotal[] {
  return sortedGroups(totals, keyOf).map((same) => ({
    ...(same.at(-1) ?? same[0]),
    allocated: sumOf(same, 'allocated'),
    consumed: sumOf(same, 'consumed'),
    historical: sumOf(same, 'historical'),
    estimated: same.some(({ estimated }) => estimated),
  }));
}

export const byRetailerAndGate = ({
  retailer,
  gasGate,
}: Pick<GroupTotal, 'retailer' | 'gasGate'>): string[] => [retailer, gasGate];
