import { isMonthly, isTimeOfUse } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Mj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { apportion, divide, sum, sumOf } from '../../../core/quantities.ts';
import { type Factors, factorFor, factorsOf, UNITY } from './factors.ts';
import { isEstimate } from './figures.ts';
import type { GateInputs } from './prepare.ts';
import { type ProfiledTotals, profileTotals } from './profile.ts';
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
  flooredTotal: Mj;
  monthly: ProfiledTotals;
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
    consumed: claim.figures.map((figures, index) => figures && consumedOn(profiled, claim, index)),
  }));

  const scaledBy = profiled.injected.map((injected, index) => {
    const there = sharesOn(shares, index);
    const takers = there.length === 0 && injected !== 0n ? nearestShares(shares, index) : there;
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
export function unscaledOn(profiled: Profiled, claim: Claim, index: number): bigint {
  const { factors, residual, residualTotal, flooredTotal, monthly } = profiled;
  const factor = factorFor(factors, claim.group, index);
  if (!isMonthly(claim.group)) return factor * claimedOn(claim, index) * (residualTotal || 1n);
  if (residualTotal === 0n) return 0n;
  // GAP110 floors the day but not the total.
  return monthly.fitted
    ? factor * consumedOn(profiled, claim, index) * flooredTotal
    : factor * claimedOn(claim, index) * floored(residual[index] ?? 0n);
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
      const taken = sum(
        claims.map((claim) => factorFor(factors, claim.group, index) * claimedOn(claim, index)),
      );
      return divide(mj * UNITY - taken, UNITY);
    });
  const residual = leftBy(inputs.claims.filter(({ group }) => !isMonthly(group)));
  const shape = leftBy(inputs.claims.filter(({ group }) => isTimeOfUse(group)));
  const positive = residual.map(floored);
  const monthly = profileTotals(
    inputs.consumption.filter(({ days }) => days),
    positive,
  );
  return {
    factors,
    injected,
    residual,
    residualTotal: sum(residual),
    flooredTotal: sum(positive),
    shape,
    monthly,
  };
}

function consumedOn({ monthly }: Profiled, claim: Claim, index: number): Mj {
  if (!isMonthly(claim.group)) return claimedOn(claim, index);
  let consumed = 0n;
  for (const total of claim.figures[index] ?? []) consumed += monthly.byDay.get(total)?.[index] ?? 0n;
  return consumed;
}

const sharesOn = (shares: Share[], index: number): Share[] => shares.filter(({ figures }) => figures[index]);

/** Gas on a day for which nobody submitted goes to those who were there last, or else to the first to come. */
function nearestShares(shares: Share[], index: number): Share[] {
  const days = (shares[0]?.figures ?? []).map((_, day) => sharesOn(shares, day));
  const isTaken = (there: Share[]): boolean => there.length > 0;
  return days.slice(0, index).findLast(isTaken) ?? days.find(isTaken) ?? [];
}
