import type { Carried, DayTotals } from '../../../../schemas/nz-gas/allocation/results.ts';
import { WHOLE_MONTH } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy, sortedGroups } from '../../../core/lists.ts';
import { divide, sum } from '../../../core/quantities.ts';
import type { Setting } from '../setting.ts';
import { type Figure, isEstimate } from './figures.ts';
import type { GateAllocation } from './gate.ts';
import { forWholeMonth } from './seasonality.ts';

/** A zero that was estimated had nothing to go by, and is no history to estimate from in turn. */
const isKnown = (figure: Figure): boolean => figure.mj !== 0n || !isEstimate(figure);

/** GAP130, and the rest of what next month's run may need. */
export function carriedFrom({ isBusinessDay }: Setting, allocation: GateAllocation): Carried {
  const { gate, factors, consumption, injection, shares } = allocation;

  /** Counts only the days supplied, so that an ICP connected late in the month is not understated. */
  function totalsOf(figures: Figure[]): DayTotals {
    const totals = { business: { total: 0n, days: 0 }, other: { total: 0n, days: 0 } };
    const counted = new Set<number>();
    for (const { day, mj } of figures) {
      const kind = isBusinessDay[day - 1] ? totals.business : totals.other;
      kind.total += mj;
      if (!counted.has(day)) kind.days += 1;
      counted.add(day);
    }
    return totals;
  }

  const { length } = isBusinessDay;
  // A total for part of the month is carried as if for all of it, and only if its supply goes on.
  const monthly = consumption.flatMap(({ retailer, gasGate, group, mj, days }) =>
    days?.includes(length - 1)
      ? [{ retailer, gasGate, group, total: divide(mj * BigInt(length), BigInt(days.length)) }]
      : [],
  );
  // By ICP and not by retailer, so that an ICP keeps its whole month when it has switched.
  const streams = sortedGroups(
    consumption.filter(({ day }) => day !== WHOLE_MONTH),
    ({ icp, retailer, gasGate, profile = '' }) => (icp ? [icp] : [retailer, gasGate, profile]),
  );
  const daily = streams.flatMap((figures) => {
    // If two retailers both claim the last day, the one with fewer days is taken to have won the ICP.
    const daysOf = (code: string): number => figures.filter(({ retailer }) => retailer === code).length;
    const [last] = figures
      .filter(({ day }) => day === length)
      .sort((a, b) => daysOf(a.retailer) - daysOf(b.retailer) || a.retailer.localeCompare(b.retailer));
    if (!last) return [];
    const { retailer, gasGate, group, profile, icp } = last;
    return [{ retailer, gasGate, group, profile, icp, totals: totalsOf(figures) }];
  });
  const byGate = [
    ...groupBy(injection.flat(), ({ gasGate }) => gasGate),
    [gate.code, injection.flat()] as const,
  ];
  const steady = shares.every(({ figures }) => figures.every(Boolean));

  return {
    gasGate: gate.code,
    injection: forWholeMonth(factors.injection, gate, length),
    consumption: forWholeMonth(factors.consumed, gate, length),
    injectionByGate: Object.fromEntries(
      byGate
        .filter(([, figures]) => figures.some(isKnown))
        .map(([code, figures]) => [code, totalsOf(figures)]),
    ),
    monthly,
    daily,
    steadyShares: steady
      ? shares.map(({ retailer, group, contract, allocated }) => ({
          retailer,
          group,
          contract,
          allocated: sum(allocated),
        }))
      : null,
  };
}
