import { isMonthly, isTimeOfUse } from '../../../schemas/nz-allocation/codes.ts';
import type { Mj } from '../../../schemas/nz-allocation/energy.ts';
import { apportion, divide, spread, sum, sumOf } from '../arithmetic.ts';
import { type Factors, factorFor, factorsOf, UNITY } from './factors.ts';
import { type Consumption, isEstimate } from './figures.ts';
import type { GateInputs } from './prepare.ts';
import { proportionsOf, type ScalingCase } from './scaling.ts';
import { type Claim, claimedOn } from './shares.ts';

/** A share's days. Both lists have gaps on the days when it was not there. */
export interface Share extends Claim {
  allocated: (Mj | undefined)[];
  /** A monthly total is spread along the residual profile, so that its days sum to what was submitted. */
  consumed: (Mj | undefined)[];
}

/** The steps before scaling, by day. */
interface Profiled {
  factors: Factors;
  injected: Mj[];
  /** GAP100, before its floor of zero. */
  residual: Mj[];
  residualTotal: Mj;
  /** GAR060: injection less the time-of-use groups. */
  shape: Mj[];
}

export interface GateAllocation extends GateInputs, Profiled {
  shares: Share[];
  /** Null on a day with nobody to allocate to, and no gas. */
  scaledBy: (ScalingCase | null)[];
}

export const floored = (mj: Mj): Mj => (mj < 0n ? 0n : mj);

/** GAP050 to GAP120 for one gate. Each day's shares sum to its injection exactly. */
export function allocateGate(inputs: GateInputs): GateAllocation {
  const profiled = profile(inputs);
  const shares = inputs.claims.map((claim) => ({
    ...claim,
    allocated: claim.figures.map((): Mj | undefined => undefined),
    consumed: consumedBy(claim, profiled.residual),
  }));

  const scaledBy = profiled.injected.map((injected, index) => {
    const there = shares.filter(({ figures }) => figures[index]);
    // Gas on a day for which nobody submitted still has to go to those who were there that month.
    const takers = there.length === 0 && injected !== 0n ? shares : there;
    if (takers.length === 0) return null;
    const unscaled = takers.map((share) => unscaledOn(profiled, share, index));
    const { by, weights } = proportionsOf(takers, unscaled, inputs.previous?.steadyShares);
    const parts = apportion(injected, weights);
    takers.forEach((share, place) => {
      share.allocated[index] = parts[place];
      share.consumed[index] ??= 0n;
    });
    return by;
  });
  return { ...inputs, ...profiled, shares, scaledBy };
}

/** A share's allocation before GAP120, unrounded: in megajoules times `unscaledDivisor`. */
export function unscaledOn(
  { factors, residual, residualTotal }: Profiled,
  claim: Claim,
  index: number,
): bigint {
  const withUfg = factorFor(factors, claim.group) * claimedOn(claim, index);
  if (!isMonthly(claim.group)) return withUfg * (residualTotal || 1n);
  // GAP110 floors the day but not the total.
  return residualTotal === 0n ? 0n : withUfg * floored(residual[index] ?? 0n);
}

export const unscaledDivisor = ({ residualTotal }: Profiled): bigint => UNITY * (residualTotal || 1n);

/** Whether a share's day rests on an estimate of its consumption or of the gate's injection. */
export function isEstimatedOn({ injection }: GateInputs, { figures }: Claim, index: number): boolean {
  return Boolean(figures[index]?.some(({ estimated }) => estimated) || injection[index]?.some(isEstimate));
}

function profile(inputs: GateInputs): Profiled {
  const factors = factorsOf(inputs);
  const injected = inputs.injection.map((figures) => sumOf(figures, 'mj'));
  const leftBy = (claims: Claim[]): Mj[] =>
    injected.map((mj, index) => {
      const taken = sum(claims.map((claim) => factorFor(factors, claim.group) * claimedOn(claim, index)));
      return divide(mj * UNITY - taken, UNITY);
    });
  const residual = leftBy(inputs.claims.filter(({ group }) => !isMonthly(group)));
  const shape = leftBy(inputs.claims.filter(({ group }) => isTimeOfUse(group)));
  return { factors, injected, residual, residualTotal: sum(residual), shape };
}

function consumedBy(claim: Claim, residual: Mj[]): (Mj | undefined)[] {
  if (!isMonthly(claim.group))
    return claim.figures.map((figures, index) => figures && claimedOn(claim, index));
  const shape = residual.some((mj) => mj > 0n) ? residual.map(floored) : residual.map(() => 1n);
  const spreads = new Map<Consumption, Mj[]>();
  const dayOf = (figure: Consumption, index: number): Mj | undefined => {
    if (!spreads.has(figure)) spreads.set(figure, spread(figure.mj, shape));
    return spreads.get(figure)?.[index];
  };
  return claim.figures.map((figures, index) => figures && sum(figures.map((figure) => dayOf(figure, index))));
}
