import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GateTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { distinct, groupBy, sortedGroups } from '../../../core/lists.ts';
import { percentOf, sumOf } from '../../../core/quantities.ts';
import { addMonths, daysOf } from '../../../core/time/months.ts';
import { totalBy } from '../calculation/totals.ts';
import { exemptGates, PUBLIC } from './audiences.ts';
import { type Draft, draft, type RecordIn } from './draft.ts';
import type { Run } from './run.ts';

/** GAR060 and GAR070 */
export function publicReports(run: Run): Draft[] {
  const exempt = exemptGates(run);
  const months = [...run.earlier.gates, ...run.totals.values()].filter(({ gasGate }) => !exempt.has(gasGate));
  return [
    draft(run, 'GAR060', PUBLIC, () => shapes(months)),
    draft(run, 'GAR070', PUBLIC, () => summary(run, months)),
  ];
}

function* shapes(months: GateTotal[]): Generator<RecordIn<'GAR060'>> {
  const days = new Map(
    distinct(months.map(({ period }) => period)).map((period) => [period, daysOf(period)]),
  );
  for (const [{ gasGate, network, period, shape }] of sortedGroups(months, (each) => [
    each.gasGate,
    each.period,
  ])) {
    for (const [index, day] of days.get(period)?.entries() ?? [])
      yield { gasGate, network, day, shape: shape[index] ?? '' };
  }
}

function* summary(
  { period, letter: stage, groups, totals }: Run,
  months: GateTotal[],
): Generator<RecordIn<'GAR070'>> {
  const yearStart = addMonths(period, -11);
  const years = groupBy(
    months.filter((each) => each.period >= yearStart),
    ({ gasGate }) => gasGate,
  );
  for (const { gasGate, network, retailer, allocated } of totalBy(groups, (each) => [
    each.gasGate,
    each.retailer,
  ])) {
    const [total, year] = [totals.get(gasGate), years.get(gasGate)];
    if (!total || !year) continue;
    const ufg = total.injection - total.consumed;
    const yearInjection = sumOf(year, 'injection');
    const yearUfg = yearInjection - sumOf(year, 'consumed');
    yield {
      period,
      stage,
      gasGate,
      network,
      injection: toGj(total.injection),
      aufg: total.aufg,
      mufg: total.g1mMufg ?? total.mufg,
      ufg: toGj(ufg),
      ufgPercent: percentOf(ufg, total.injection),
      yearUfg: toGj(yearUfg),
      yearUfgPercent: percentOf(yearUfg, yearInjection),
      retailer,
      allocated: toGj(allocated),
    };
  }
}
