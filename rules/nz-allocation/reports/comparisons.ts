import { toGj, toMj } from '../../../schemas/nz-allocation/energy.ts';
import type { GroupTotal } from '../../../schemas/nz-allocation/results.ts';
import type { Submission } from '../../../schemas/nz-allocation/submissions.ts';
import type { Month } from '../../../schemas/time.ts';
import { groupBy, sortedGroups } from '../../lists.ts';
import { addMonths } from '../../time/months.ts';
import { percentOf, sumOf } from '../arithmetic.ts';
import { byRetailerAndGate } from '../calculation/totals.ts';
import { settingOf } from '../setting.ts';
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

/** GAR050. Retailers and the industry body see every retailer. */
export function accuracyReports(occasion: Occasion, revisions: Revision[]): Draft[] {
  const records = revisions.flatMap(variationsOf);
  const unrestricted = [...retailers(occasion, []).map((to) => ({ to })), industryBody(occasion)];
  const readers = oneEach([
    ...unrestricted.map((address) => ({ ...address, sees: () => true })),
    ...distributors(occasion),
  ]);
  return readers.map((reader) =>
    draft(occasion, 'GAR050', reader, () => records.filter((record) => reader.sees(record.retailer, record))),
  );
}

/**
 * GAR080. `billed` is the GAS070 of the 12 months to the occasion's, in order of receipt, and
 * `consumed` is from the latest runs of the 12 months that end one month earlier.
 */
export function billedReport(occasion: Occasion, billed: Submission[], consumed: GroupTotal[]): Draft {
  const period = addMonths(occasion.period, -1);
  const standing = new Map<
    string,
    Pick<GroupTotal, 'retailer' | 'gasGate' | 'network' | 'consumed'> & { sales: bigint }
  >();
  for (const [month, submissions] of groupBy(billed, (submission) => submission.period)) {
    const { gates } = settingOf(occasion.market, month);
    for (const { retailer, series } of submissions) {
      for (const { gasGate: submittedAt, entries } of series) {
        const gate = gates.get(gates.get(submittedAt)?.allocatedAt ?? '');
        if (!gate || !retailer) continue;
        const sales = toMj(entries[0]?.[1] ?? '0');
        standing.set(`${month} ${retailer} ${submittedAt}`, {
          retailer,
          gasGate: gate.code,
          network: gate.network,
          sales,
          consumed: 0n,
        });
      }
    }
  }
  const exempt = exemptGates(occasion);
  const figures = [...consumed.map((total) => ({ ...total, sales: 0n })), ...standing.values()];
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
