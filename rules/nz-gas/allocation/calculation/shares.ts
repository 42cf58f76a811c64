import { type Checked, fault, unlessFaulty } from '../../../../schemas/core/faults.ts';
import type { Group } from '../../../../schemas/nz-gas/allocation/codes.ts';
import type { Mj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import { groupBy, sortedGroups } from '../../../core/lists.ts';
import { type ContractMatcher, nearestMatch } from '../contracts.ts';
import type { Consumption } from './figures.ts';

/** What is allocated to: a retailer's allocation group under one contract. */
export interface ShareKey {
  retailer: string;
  group: Group;
  contract: string;
}

/** A share's consumption at an allocated gate. */
export interface Claim extends ShareKey {
  /** By day, the figures that fall to it. A monthly figure falls to it on each day of its contract. */
  figures: (Consumption[] | undefined)[];
}

export const keyOfShare = ({ retailer, group, contract }: ShareKey): string[] => [retailer, group, contract];

/** A day's consumption, or the month's for groups 4 and 6. */
export function claimedOn({ figures }: Claim, index: number): Mj {
  let total = 0n;
  for (const figure of figures[index] ?? []) total += figure.mj;
  return total;
}

/** Matches each figure to its contract. The claims come in the order that breaks ties in rounding. */
export function claimsOf(
  consumption: Consumption[],
  match: ContractMatcher,
  dayCount: number,
): Checked<Claim[]> {
  const claims = new Map<string, Claim>();
  const unmatched = new Set<string>();
  const everyDay = Array.from({ length: dayCount }, (_, index) => index);

  for (const series of groupBy(
    consumption,
    (each) => `${each.retailer}${each.group}${each.icp}${each.gasGate}`,
  ).values()) {
    const { retailer, group, gasGate, icp } = series[0];
    const matches = match(series[0]);
    let claim: Claim | undefined;
    for (const figure of series) {
      const alone = [figure];
      for (const index of figure.days ?? [figure.day - 1]) {
        const ids = figure.mj === 0n ? nearestMatch(matches, index) : (matches[index] ?? []);
        const contract = ids[0];
        if (contract === undefined || ids.length > 1) {
          unmatched.add(
            `${retailer} at ${gasGate}${icp ? `, ICP ${icp},` : ''} has ${ids.join(' and ') || 'none'}`,
          );
          continue;
        }
        if (claim?.contract !== contract) {
          const key = `${retailer}${group}${contract}`;
          claim = claims.get(key) ?? { retailer, group, contract, figures: everyDay.map(() => undefined) };
          claims.set(key, claim);
        }
        claim.figures[index] = claim.figures[index]?.concat(alone) ?? alone;
      }
    }
  }
  const faults = [...unmatched].map((what) => fault(ALLOCATION_FAULTS.noSingleContract, null, what));
  return unlessFaulty(faults, sortedGroups(claims.values(), keyOfShare).flat());
}
