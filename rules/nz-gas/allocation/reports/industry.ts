import { AGENT, isTimeOfUse } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { GroupTotal } from '../../../../schemas/nz-gas/allocation/results.ts';
import { groupBy, sortedGroups } from '../../../core/lists.ts';
import { percentOf, sumOf } from '../../../core/quantities.ts';
import { type Consumption, type Figure, isEstimate } from '../calculation/figures.ts';
import { byRetailerAndGate, totalBy } from '../calculation/totals.ts';
import type { Gate } from '../gates.ts';
import { tsoOn } from '../setting.ts';
import { industryBody } from './audiences.ts';
import { dailyAllocation, dailySubmissions } from './daily.ts';
import { type Draft, draft, type RecordIn } from './draft.ts';
import { mark, type Run } from './run.ts';

/** GAR110 and GAR160 to GAR190 */
export function industryReports(run: Run): Draft[] {
  const to = industryBody(run);
  const isInterim = (run.replaces ?? run.stage) === 'interim';
  return [
    draft(run, 'GAR110', to, () => historicalEstimates(run)),
    ...(isInterim ? [draft(run, 'GAR160', to, () => allocatedByRetailer(run))] : []),
    draft(run, 'GAR170', to, () => submissionSummary(run)),
    draft(run, 'GAR180', to, () => dailyAllocation(run, () => true)),
    draft(run, 'GAR190', to, () => dailySubmissions(run)),
  ];
}

/** Groups 3 to 6, summed for each retailer at each gate. */
export function nonTouTotals(groups: GroupTotal[]): Map<string, GroupTotal> {
  const totals = totalBy(
    groups.filter(({ group }) => !isTimeOfUse(group)),
    byRetailerAndGate,
  );
  return new Map(totals.map((total) => [byRetailerAndGate(total).join(), total]));
}

function historicalEstimates({ period, letter: stage, groups, earlier }: Run): RecordIn<'GAR110'>[] {
  const initial = nonTouTotals(stage === 'I' ? [] : (earlier.initial ?? []));
  return [...nonTouTotals(groups)].map(([key, total]) => {
    const { retailer, gasGate, network, consumed, historical } = total;
    const first = initial.get(key) ?? total;
    return {
      period,
      stage,
      retailer,
      gasGate,
      network,
      consumed: toGj(consumed),
      historical: toGj(historical),
      percent: percentOf(historical, consumed),
      consumedVariation: percentOf(consumed - first.consumed, first.consumed),
      historicalVariation: percentOf(historical - first.historical, first.historical),
    };
  });
}

function allocatedByRetailer({ period, letter: stage, groups }: Run): RecordIn<'GAR160'>[] {
  return totalBy(groups, ({ retailer }) => [retailer]).map(({ retailer, allocated }) => ({
    period,
    stage,
    retailer,
    allocated: toGj(allocated),
  }));
}

function* submissionSummary(run: Run): Generator<RecordIn<'GAR170'>> {
  const { gates, directConnects } = run.month;
  const injected = (gate: Gate, figures: Figure[]): RecordIn<'GAR170'>[] =>
    [...groupBy(figures, ({ day }) => tsoOn(run.month.setting, gate.code, day - 1) ?? AGENT)].map(
      ([tso, own]) => summaryRow(run, gate, tso, 'Injection', own, own.some(isEstimate)),
    );
  for (const { gate, injection, consumption } of gates) {
    yield* injected(gate, injection.flat());
    for (const own of sortedGroups(consumption, ({ retailer }) => [retailer])) {
      yield* groupRows(run, gate, own);
      yield consumptionRow(run, gate, 'Retailer', own);
    }
  }
  for (const { gate, injection } of directConnects) yield* injected(gate, injection);
}

/** One retailer's rows of GAR170 and GAR170b for each of its allocation groups at a gate. */
export function groupRows(run: Run, gate: Gate, own: Consumption[]): RecordIn<'GAR170'>[] {
  return sortedGroups(own, ({ group }) => [group]).map((figures) =>
    consumptionRow(run, gate, `AllocGroup ${figures[0].group}`, figures),
  );
}

function consumptionRow(
  run: Run,
  gate: Gate,
  level: string,
  own: [Consumption, ...Consumption[]],
): RecordIn<'GAR170'> {
  const estimated = own.some((figure) => figure.estimated);
  return summaryRow(run, gate, own[0].retailer, level, own, estimated);
}

function summaryRow(
  { period, letter: stage }: Run,
  { code: gasGate, network }: Gate,
  participant: string,
  level: string,
  figures: Figure[],
  estimated: boolean,
): RecordIn<'GAR170'> {
  return {
    period,
    stage,
    network,
    gasGate,
    participant,
    level,
    total: toGj(sumOf(figures, 'mj')),
    estimate: mark(estimated),
  };
}
