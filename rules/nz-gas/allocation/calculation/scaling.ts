import type { Carried } from '../../../../schemas/nz-gas/allocation/results.ts';
import { distinct } from '../../../core/lists.ts';
import { sum, sumOf } from '../../../core/quantities.ts';
import { keyOfShare, type ShareKey } from './shares.ts';

export type ScalingCase = 'A' | 'B' | 'C';

/** GAP120: the proportions in which a day's injection goes to the shares that are there that day. */
export function proportionsOf(
  shares: ShareKey[],
  unscaled: bigint[],
  lastMonth: Carried['steadyShares'] | undefined,
): { by: ScalingCase; weights: bigint[] } {
  if (sum(unscaled) !== 0n) return { by: 'A', weights: unscaled };
  const asLastMonth = lastMonth && sumOf(lastMonth, 'allocated') !== 0n && matched(shares, lastMonth);
  return asLastMonth ? { by: 'B', weights: asLastMonth } : { by: 'C', weights: equalSplit(shares) };
}

/** Last month's allocation for each share, if the shares are the same. */
function matched(shares: ShareKey[], lastMonth: NonNullable<Carried['steadyShares']>): bigint[] | null {
  const allocated = new Map(lastMonth.map((share) => [keyOfShare(share).join(), share.allocated]));
  const weights = shares.flatMap((share) => allocated.get(keyOfShare(share).join()) ?? []);
  return weights.length === shares.length && weights.length === lastMonth.length ? weights : null;
}

/** Equally by retailer, then by each one's contracts, then by the groups under each contract. */
function equalSplit(shares: ShareKey[]): bigint[] {
  const splits = shares.map(({ retailer, contract }) => {
    const own = shares.filter((share) => share.retailer === retailer);
    const groups = own.filter((share) => share.contract === contract).length;
    return BigInt(distinct(own.map((share) => share.contract)).length * groups);
  });
  const whole = distinct(splits).reduce((product, split) => product * split, 1n);
  return splits.map((split) => whole / split);
}
