import type { Month } from '../../../../schemas/core/time.ts';
import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GroupTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy, sortedGroups } from '../../../core/lists.ts';
import { percentOf, sumOf } from '../../../core/quantities.ts';
import { addMonths } from '../../../core/time/months.ts';
import { holdersIn } from '../../roles.ts';
import { standingConsumption } from '../calculation/supersede.ts';
import { byRetailerAndGate } from '../calculation/totals.ts';
import { settingOf } from '../setting.ts';
import { suppliesIn } from '../supply.ts';
import { distributors, exemptGates, industryBody, oneEach, PUBLIC, retailers } from './audiences.ts';
import { type Draft, draft, type Occasion, type RecordIn } from './draft.ts';
import { nonTouTotals } from './industry.ts';

/** A month's consumption at its first allocation and at its last. */
export interface Revision {
  period: Month;
  initial: GroupTotal[];
  final: GroupTotal[];
}

/** The variation is measured against the final figure, which is why a final of zero is a case of its own. */
export function variationsOf({ period, ...stages }: Revision): RecordIn<'GAR050'>[] {
  const [initial, final] = [nonTouTotals(stages.initial), nonTouTotals(stages.final)];
  return [...new Map([...initial, ...final])]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { retailer, gasGate, network }]) => {
      const [first, last] = [initial.get(key)?.consumed ?? 0n, final.get(key)?.consumed];
      const known = last !== undefined && { final: toGj(last), variation: percentOf(last - first, last) };
      return { period, retailer, gasGate, network, initial: toGj(first), ...known };
    });
}

/** GAR050. Retailers and the industry body see every retailer. One that has left sees the months of its role. */
export function accuracyReports(occasion: Occasion, revisions: Revision[]): Draft[] {
  const records = revisions.flatMap(variationsOf);
  const unrestricted = [...retailers(occasion, []).map((to) => ({ to })), industryBody(occasion)];
  const readers = oneEach([
    ...unrestricted.map((address) => ({ ...address, sees: () => true })),
    ...distributors(occasion),
  ]);
  const held = revisions.flatMap(({ period }) =>
    holdersIn(occasion.refData, 'retailer', period).map((to) => ({ to, period })),
  );
  const departed = [...groupBy(held, ({ to }) => to)].filter(
    ([to]) => !readers.some((each) => each.to === to),
  );
  return [
    ...readers.map((reader) =>
      draft(occasion, 'GAR050', reader, () =>
        records.filter((record) => reader.sees(record.retailer, record)),
      ),
    ),
    ...departed.map(([to, months]) =>
      draft(occasion, 'GAR050', { to }, () =>
        records.filter((record) => months.some(({ period }) => period === record.period)),
      ),
    ),
  ];
}

/**
 * GAR080. `billed` is the GAS070 of the 12 months to the occasion's, in order of receipt, and
 * `consumed` is from the latest runs of the 12 months that end one month earlier.
 */
export function billedReport(occasion: Occasion, billed: Accepted[], consumed: GroupTotal[]): Draft {
  const period = addMonths(occasion.period, -1);
  const exempt = exemptGates(occasion);
  const figures = [...consumed.map((total) => ({ ...total, sales: 0n })), ...standingSales(occasion, billed)];
  const records = sortedGroups(
    figures.filter(({ gasGate }) => !exempt.has(gasGate)),
    byRetailerAndGate,
  ).map((same) => {
    const { retailer, gasGate, network } = same[0];
    const [sales, used] = [sumOf(same, 'sales'), sumOf(same, 'consumed')];
    const quantities = { sales: toGj(sales), consumed: toGj(used), difference: toGj(sales - used) };
    return { period, retailer, gasGate, network, ...quantities, percent: percentOf(sales, used) };
  });
  return draft({ ...occasion, period }, 'GAR080', PUBLIC, () => records);
}

/** Sales supersede one another as consumption does, so they are passed off as a monthly group's. */
function standingSales({ refData }: Occasion, billed: Accepted[]) {
  return [...groupBy(billed, ({ period }) => period)].flatMap(([month, submissions]) => {
    const setting = settingOf(refData, month);
    const asMonthly = submissions.map((each) => ({
      ...each,
      series: each.series.map((series) => ({ ...series, group: '6' as const })),
    }));
    const { figures } = standingConsumption(setting, suppliesIn(setting), asMonthly);
    return figures.flatMap(({ retailer, allocatedAt, mj: sales }) => {
      const gate = setting.allocated.get(allocatedAt);
      return gate ? [{ retailer, gasGate: gate.code, network: gate.network, sales, consumed: 0n }] : [];
    });
  });
}
