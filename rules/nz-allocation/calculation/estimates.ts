import { WHOLE_MONTH } from '../../../schemas/nz-allocation/submissions.ts';
import { groupBy } from '../../lists.ts';
import { holdsOn } from '../../time/dates.ts';
import { sumOf } from '../arithmetic.ts';
import type { Gate, Setting } from '../setting.ts';
import type { Absence, Survey } from './completeness.ts';
import type { Consumption, Factor, Figure } from './figures.ts';
import { averageOf, estimateOf, type Seasonality } from './seasonality.ts';

// GAP040's agreed estimation algorithm.

const NOTHING_KNOWN: Factor = { name: 'nothing to estimate from', over: 0n, under: 1n };

export function estimateConsumption(setting: Setting, absence: Absence, season: Seasonality): Consumption[] {
  const { retailer, periods } = absence;
  const usual = { retailer, profile: undefined, historical: 0n, estimated: true };
  // Last month's gate may have closed since.
  const gateOf = (code: string): string => (setting.gates.has(code) ? code : absence.gasGate);

  const monthly = absence.monthly.map(({ gasGate, group, total }): Consumption => {
    const lastMonth = { name: 'last month’s total', over: total, under: 1n };
    const estimate = estimateOf(lastMonth, season.days, ...season.consumption);
    return { ...usual, gasGate: gateOf(gasGate), group, day: WHOLE_MONTH, ...estimate };
  });
  const daily = absence.daily.flatMap(({ gasGate, group, profile, icp, totals, until = Infinity }) =>
    setting.days.flatMap((date, index): Consumption[] => {
      if (index + 1 >= until || !periods.some((period) => holdsOn(period, date))) return [];
      const estimate = estimateOf(
        averageOf(totals, setting.isBusinessDay[index] ?? false),
        ...season.consumption,
      );
      return [{ ...usual, gasGate: gateOf(gasGate), group, profile, icp, day: index + 1, ...estimate }];
    }),
  );
  if (monthly.length + daily.length > 0) return [...monthly, ...daily];
  return [{ ...usual, gasGate: absence.gasGate, group: '6', day: WHOLE_MONTH, ...estimateOf(NOTHING_KNOWN) }];
}

/** Each day's injection figures, with an estimate for each gate that has none. */
export function completeInjection(
  setting: Setting,
  { gate, injection, previous }: Survey,
  consumption: Consumption[],
  season: Seasonality,
): Figure[][] {
  const feeds = setting.feeds.get(gate.code) ?? [];
  let byDay: Map<number, Consumption[]> | undefined;

  /** Rule 43.1.3. It also serves a metered gate that has no last month to go by. */
  function fromConsumption(feed: Gate, day: number): Factor {
    byDay ??= groupBy(consumption, (figure) => figure.day);
    const behind = ({ gasGate }: Consumption): boolean =>
      feed === gate || feeds.length === 1 || inletOf(setting, gasGate) === feed.code;
    const [daily, monthly] = [day, WHOLE_MONTH].map((key) =>
      sumOf(byDay?.get(key)?.filter(behind) ?? [], 'mj'),
    );
    const days = BigInt(setting.days.length);
    const name = 'the day’s consumption, with groups 4 and 6 spread evenly';
    return { name, over: (daily ?? 0n) * days + (monthly ?? 0n), under: days };
  }

  return injection.map(({ given, lacking }, index) => {
    const day = index + 1;
    const alike = lacking.every(({ metered }) => metered === lacking[0]?.metered);
    const estimatedAt = lacking.length > 1 && given.length === 0 && alike ? [gate] : lacking;
    const estimates = estimatedAt.map((feed): Figure => {
      const metered = feed === gate ? lacking[0]?.metered : feed.metered;
      const totals = metered && previous?.injectionByGate[feeds.length === 1 ? gate.code : feed.code];
      const factors = totals
        ? [averageOf(totals, setting.isBusinessDay[index] ?? false), ...season.injection]
        : [fromConsumption(feed, day)];
      return { gasGate: feed.code, day, ...estimateOf(...factors) };
    });
    return [...given, ...estimates];
  });
}

/** The gate through which an embedded network's gas enters. */
function inletOf(setting: Setting, code: string, passed: string[] = []): string {
  const { embedded, parent } = setting.gates.get(code) ?? {};
  return embedded && parent && !passed.includes(code) ? inletOf(setting, parent, [...passed, code]) : code;
}
