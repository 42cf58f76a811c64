import { unscaled } from '../../../schemas/core/decimals.ts';
import { isMonthly, isTimeOfUse } from '../../../schemas/nz-gas/allocation/codes.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';
import type { Explanation, FigureView } from '../../../schemas/nz-gas/allocation/explanation.ts';
import { ratio, sum } from '../../core/quantities.ts';
import { factorFor, writtenFactors } from './calculation/factors.ts';
import type { Consumption, Figure } from './calculation/figures.ts';
import {
  floored,
  type GateAllocation,
  isEstimatedOn,
  type Share,
  unscaledDivisor,
  unscaledOn,
} from './calculation/gate.ts';
import { claimedOn } from './calculation/shares.ts';

const SCALING = {
  A: 'in proportion to these quantities (GAP120 case A)',
  B: 'in proportion to last month’s allocations, since the day’s sum to zero (GAP120 case B)',
  C: 'equally by retailer, contract and group, since the day’s allocations sum to zero (GAP120 case C)',
};

/** The chain from what was submitted to what one retailer was allocated at a gate on a day. */
export function explain(
  allocation: GateAllocation,
  index: number,
  retailer: string,
): Omit<Explanation, 'run' | 'day' | 'published'> {
  const { gate, factors, injected, injection, residual, residualTotal, shares, scaledBy } = allocation;
  const exactly = (weight: bigint): string => ratio(weight, unscaledDivisor(allocation) * 1000n, 6);
  const unscaledTotal = exactly(sum(shares.map((share) => unscaledOn(allocation, share, index))));
  const [dayInjection, dayResidual] = [toGj(injected[index] ?? 0n), toGj(floored(residual[index] ?? 0n))];
  const by = scaledBy[index] ?? null;
  const written = writtenFactors(factors, index);

  function rowOf(share: Share): Explanation['rows'][number] {
    const { group, contract } = share;
    const name = written.g1mMufg !== null ? 'G1M MUFG' : isTimeOfUse(group) ? 'AUFG' : 'MUFG';
    const factor = { name, value: unscaled(factorFor(factors, group, index), 6) };
    const [consumption, beforeScaling] = [
      toGj(claimedOn(share, index)),
      exactly(unscaledOn(allocation, share, index)),
    ];
    const allocated = toGj(share.allocated[index] ?? 0n);
    const shape = allocation.monthly.fitted
      ? ` for its days of supply, of which ${toGj(share.consumed[index] ?? 0n)} GJ fall on this day, × floored residual total ${toGj(allocation.flooredTotal)}`
      : ` for the month × residual profile ${dayResidual}`;
    const profile = isMonthly(group) ? `${shape} / ${toGj(residualTotal)}` : '';
    return {
      group,
      contract,
      figures: (share.figures[index] ?? []).map(viewOf),
      consumption,
      factor,
      beforeScaling,
      allocated,
      estimated: isEstimatedOn(allocation, share, index),
      steps: [
        `${consumption} GJ${profile} × ${name} ${factor.value} = ${beforeScaling} GJ.`,
        `All retailers come to ${unscaledTotal} GJ. The injection of ${dayInjection} GJ is shared ${SCALING[by ?? 'A']}.`,
        `Rounded by largest remainder, this row has ${allocated} GJ.`,
      ],
    };
  }

  const own = shares.filter((share) => share.retailer === retailer && share.allocated[index] !== undefined);
  return {
    gasGate: gate.code,
    retailer,
    injection: { gj: dayInjection, figures: (injection[index] ?? []).map(viewOf) },
    month: {
      injection: toGj(factors.injection),
      timeOfUse: toGj(factors.timeOfUse),
      otherConsumption: toGj(factors.consumed - factors.timeOfUse),
      ...written,
    },
    residualProfile: {
      day: dayResidual,
      beforeFloor: toGj(residual[index] ?? 0n),
      total: toGj(residualTotal),
    },
    scaling: { case: by, allRetailers: unscaledTotal },
    rows: own.map(rowOf),
    allocated: toGj(sum(own.map(({ allocated }) => allocated[index]))),
  };
}

function viewOf({ gasGate, icp, profile, mj, origin, line }: Figure & Partial<Consumption>): FigureView {
  const figure = { gasGate, icp: icp ?? null, profile: profile ?? null, gj: toGj(mj) };
  if (origin.kind === 'submitted') {
    const messageId = origin.messageId === null ? null : String(origin.messageId);
    return { ...figure, source: { file: origin.name, line, messageId }, estimate: null };
  }
  // The first factor is a quantity, and the rest are ratios.
  const estimate = origin.factors.map(({ name, over, under }, place) => ({
    name,
    value: ratio(over, place === 0 ? under * 1000n : under, 6),
  }));
  return { ...figure, source: null, estimate };
}
