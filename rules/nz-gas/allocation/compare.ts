import type { Comparison } from '../../../schemas/nz-gas/allocation/api.ts';
import { toGj } from '../../../schemas/nz-gas/allocation/energy.ts';
import type { GroupTotal } from '../../../schemas/nz-gas/allocation/results.ts';
import { sortedGroups } from '../../core/lists.ts';
import { percentOf, sumOf } from '../../core/quantities.ts';

/** Two runs' allocations side by side: by gate and retailer, and summed for each gate and each retailer. */
export function compareRuns(
  before: GroupTotal[],
  after: GroupTotal[],
): Pick<Comparison, 'items' | 'gates' | 'retailers'> {
  const both = [
    ...before.map(({ gasGate, retailer, allocated }) => ({
      gasGate,
      retailer,
      before: allocated,
      after: 0n,
    })),
    ...after.map(({ gasGate, retailer, allocated }) => ({ gasGate, retailer, before: 0n, after: allocated })),
  ];
  function by<K extends 'gasGate' | 'retailer'>(...keys: K[]) {
    return sortedGroups(both, (row) => keys.map((key) => row[key])).map((same) => {
      const [was, is] = [sumOf(same, 'before'), sumOf(same, 'after')];
      return {
        ...(Object.fromEntries(keys.map((key) => [key, same[0][key]])) as Record<K, string>),
        before: toGj(was),
        after: toGj(is),
        change: toGj(is - was),
        percent: was === 0n ? null : percentOf(is - was, was < 0n ? -was : was),
      };
    });
  }
  return { items: by('gasGate', 'retailer'), gates: by('gasGate'), retailers: by('retailer') };
}
