import type { Carried } from '../../../../schemas/nz-gas/allocation/results.ts';
import { WHOLE_MONTH } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy } from '../../../core/lists.ts';
import { spread, sum, sumOf } from '../../../core/quantities.ts';
import type { GatesOfDay } from '../gates.ts';
import type { Setting } from '../setting.ts';
import type { Absence, Survey } from './completeness.ts';
import type { Consumption, Factor, Figure } from './figures.ts';
import { averageOf, estimateOf, type Seasonality } from './seasonality.ts';

// GAP040's agreed estimation algorithm.

const NOTHING_KNOWN: Factor = { name: 'nothing to estimate from', over: 0n, under: 1n };

export function estimateConsumption(
  setting: Setting,
  allocatedAt: string,
  absence: Absence,
  season: Seasonality,
): Consumption[] {
  const { retailer } = absence;
  const usual = { retailer, allocatedAt, profile: undefined, historical: 0n, estimated: true };

  const monthly = absence.monthly.map(({ gasGate, group, total, days }): Consumption => {
    const lastMonth = { name: 'last month’s total', over: total, under: 1n };
    const [over, under] = [BigInt(days.length), BigInt(setting.days.length)];
    const part = over < under ? [{ name: 'days of supply over days in the month', over, under }] : [];
    const estimate = estimateOf(lastMonth, season.days, ...part, ...season.consumption);
    return { ...usual, gasGate, group, day: WHOLE_MONTH, days, ...estimate };
  });
  const daily = absence.daily.flatMap(({ gasGate, group, profile, icp, totals, days }) =>
    days.map((index): Consumption => {
      const average = averageOf(totals, setting.isBusinessDay[index] ?? false);
      const estimate = estimateOf(average, ...season.consumption);
      return { ...usual, gasGate, group, profile, icp, day: index + 1, days: undefined, ...estimate };
    }),
  );
  if (monthly.length + daily.length > 0) return [...monthly, ...daily];
  const { gasGate, days } = absence;
  return [{ ...usual, gasGate, group: '6', day: WHOLE_MONTH, days, ...estimateOf(NOTHING_KNOWN) }];
}

/** Each day's injection figures, with an estimate for each gate that has none. */
export function completeInjection(
  setting: Setting,
  { gate, injection }: Survey,
  consumption: Consumption[],
  season: Seasonality,
  lastMonth: Carried['injectionByGate'],
): Figure[][] {
  const { length } = setting.days;
  let byDay: Map<number, Consumption[]> | undefined;

  /** Rule 43.1.3. It also serves a metered gate that has no last month to go by. */
  function fromConsumption(index: number, behind: (figure: Consumption) => boolean): Factor {
    byDay ??= groupBy(consumption, (figure) => figure.day);
    const [daily = [], monthly = []] = [index + 1, WHOLE_MONTH].map((key) => byDay?.get(key)?.filter(behind));
    const allMonth = monthly.filter(({ days }) => days?.length === length);
    // A total for part of the month is spread in whole megajoules, so that none of it is rounded away.
    const partMonth = monthly.map(({ mj, days = [] }) =>
      days.length < length
        ? spread(
            mj,
            days.map(() => 1n),
          )[days.indexOf(index)]
        : 0n,
    );
    const name = 'the day’s consumption, with groups 4 and 6 spread evenly';
    const under = BigInt(length);
    return { name, over: (sumOf(daily, 'mj') + sum(partMonth)) * under + sumOf(allMonth, 'mj'), under };
  }

  return injection.map(({ given, lacking }, index) => {
    const [first] = lacking;
    if (!first) return given;
    const estimate = (gasGate: string, metered: boolean, isOnlyInlet: boolean): Figure => {
      const totals = metered && (lastMonth[gasGate] ?? (isOnlyInlet ? lastMonth[gate.code] : undefined));
      const behind = (figure: Consumption): boolean =>
        isOnlyInlet || inletOf(setting.onDay[index], figure.gasGate) === gasGate;
      const factors = totals
        ? [averageOf(totals, setting.isBusinessDay[index] ?? false), ...season.injection]
        : [fromConsumption(index, behind)];
      return { gasGate, day: index + 1, ...estimateOf(...factors) };
    };
    if (given.length === 0 && lacking.every(({ metered }) => metered === first.metered))
      return [estimate(lacking.length > 1 ? gate.code : first.code, first.metered, true)];
    return [...given, ...lacking.map(({ code, metered }) => estimate(code, metered, false))];
  });
}

/** The gate through which an embedded network's gas enters. */
function inletOf(day: GatesOfDay | undefined, code: string, passed: string[] = []): string {
  const { embedded, parent } = day?.gates.get(code) ?? {};
  return embedded && parent && !passed.includes(code) ? inletOf(day, parent, [...passed, code]) : code;
}
