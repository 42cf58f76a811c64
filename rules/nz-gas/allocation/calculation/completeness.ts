import type { Carried } from '../../../../schemas/nz-gas/allocation/results.ts';
import { groupBy } from '../../../core/lists.ts';
import { holdsOn } from '../../../core/time/dates.ts';
import { heldRoleIn } from '../../roles.ts';
import { contractsIn, type Supply } from '../contracts.ts';
import { type AllocatedGate, allocatedGates, type Days, gateOn, type Setting } from '../setting.ts';
import type { Supplies } from '../supply.ts';
import type { Consumption } from './figures.ts';
import type { DayInjection } from './injection.ts';

/** Last month's consumption, at the gate and on the days for which it is expected this month. */
type Expected<T> = T & { days: Days };

/** Consumption that should have been submitted, and what last month had in its place. */
export interface Absence {
  retailer: string;
  /** Where the retailer trades, or where the ICP was last seen. */
  gasGate: string;
  /** Set when one ICP of an ICP contract is missing, rather than all of a retailer's consumption. */
  icp: string | null;
  days: Days;
  monthly: Expected<Carried['monthly'][number]>[];
  daily: Expected<Carried['daily'][number]>[];
}

/** An allocated gate before anything is estimated. */
export interface Survey {
  gate: AllocatedGate;
  consumption: Consumption[];
  absences: Absence[];
  injection: DayInjection[];
  previous: Carried | undefined;
}

export interface Surveyed {
  surveys: Survey[];
  /** ICPs under contract that nobody submitted this month or last, so that their gate is unknown. */
  unplaced: { retailer: string; icp: string }[];
}

/** GAP040 requirement 3: finds what is missing at each allocated gate. */
export function surveyGates(
  setting: Setting,
  supplies: Supplies,
  injection: Map<string, DayInjection[]>,
  consumption: Consumption[],
  previous: Carried[],
): Surveyed {
  const byGate = groupBy(consumption, ({ allocatedAt }) => allocatedAt);
  const carried = new Map(previous.map((gate) => [gate.gasGate, gate]));
  const [lastMonthly, lastDaily] = [
    underToday(setting, previous, ({ monthly }) => monthly),
    underToday(setting, previous, ({ daily }) => daily),
  ];
  // From the first day that anyone submitted an ICP it has switched, and must not count twice.
  const accounted = new Map<string | undefined, number>();
  const heard = new Map([...setting.allocated.keys()].map((code) => [code, new Set<string>()]));
  for (const { icp, day, retailer, gasGate } of consumption) {
    if (icp) accounted.set(icp, Math.min(day, accounted.get(icp) ?? day));
    for (const code of setting.allocatedAt.get(gasGate) ?? []) heard.get(code)?.add(retailer);
  }
  const daysAt = (code: string, supply: Supply): Days =>
    supplies.suppliedDays(supply).filter((day) => gateOn(setting, supply.gasGate, day)?.allocatedAt === code);

  function silentRetailers(code: string): Absence[] {
    const silent = (setting.trading.get(code) ?? []).filter(
      ({ retailer }) => !(byGate.has(code) && heard.get(code)?.has(retailer)),
    );
    return [...groupBy(silent, ({ retailer }) => retailer)].flatMap(([retailer, notices]): Absence[] => {
      const { gasGate } = notices.find((notice) => daysAt(code, notice).length > 0) ?? {};
      if (!gasGate) return [];
      const expected = <T extends Supply>(lasts: T[] = []): Expected<T>[] =>
        lasts
          .filter((last) => last.retailer === retailer)
          // Last month's gate may have closed since.
          .map((last) => (setting.allocatedAt.get(last.gasGate)?.length ? last : { ...last, gasGate }))
          .map((last) => {
            const until = accounted.get(last.icp) ?? Infinity;
            return { ...last, days: daysAt(code, last).filter((index) => index + 1 < until) };
          })
          .filter(({ days }) => days.length > 0);
      const [monthly, daily] = [expected(lastMonthly.get(code)), expected(lastDaily.get(code))];
      return [{ retailer, gasGate, icp: null, days: daysAt(code, { retailer, gasGate }), monthly, daily }];
    });
  }

  const surveys = allocatedGates(setting).map(
    (gate): Survey => ({
      gate,
      consumption: byGate.get(gate.code) ?? [],
      absences: silentRetailers(gate.code),
      injection: injection.get(gate.code) ?? [],
      previous: carried.get(gate.code),
    }),
  );
  for (const { absences } of surveys)
    for (const { icp } of absences.flatMap(({ daily }) => daily)) if (icp) accounted.set(icp, 1);

  const lastSeen = groupBy(
    surveys.flatMap((survey) => (lastDaily.get(survey.gate.code) ?? []).map((last) => ({ survey, last }))),
    ({ last }) => last.icp,
  );
  const unplaced: Surveyed['unplaced'] = [];
  const listed = contractsIn(setting).flatMap((contract) =>
    (contract.icps ?? []).map((icp) => ({ icp, contract })),
  );
  for (const [icp, entries] of groupBy(listed, (entry) => entry.icp)) {
    if (accounted.has(icp)) continue;
    const seen = lastSeen.get(icp) ?? [];
    const contracts = entries
      .map(({ contract }) => contract)
      .filter((contract) => heldRoleIn(setting.refData, contract.retailer, 'retailer', setting.period));
    const { retailer } =
      contracts.find((each) => each.retailer === seen[0]?.last.retailer) ?? contracts[0] ?? {};
    if (!retailer) continue;
    if (seen.length === 0) unplaced.push({ retailer, icp });
    const isListed = (index: number): boolean =>
      contracts.some((each) => each.retailer === retailer && holdsOn(each, setting.days[index] ?? ''));
    for (const { survey, last } of seen) {
      const gasGate = setting.allocatedAt.get(last.gasGate)?.length ? last.gasGate : survey.gate.code;
      const days = daysAt(survey.gate.code, { retailer, gasGate, icp }).filter(isListed);
      if (days.length > 0)
        survey.absences.push({
          retailer,
          gasGate,
          icp,
          days,
          monthly: [],
          daily: [{ ...last, gasGate, days }],
        });
    }
  }
  return { surveys, unplaced };
}

/** Last month's supplies, by the gates at which they are allocated this month. An ICP is taken once. */
function underToday<T extends Supply>(
  { allocatedAt }: Setting,
  previous: Carried[],
  pick: (carried: Carried) => T[],
): Map<string, T[]> {
  const all = previous.flatMap((carried) => pick(carried).map((last) => ({ last, was: carried.gasGate })));
  const once = [...groupBy(all, (each) => each.last.icp ?? each).values()].map(([first]) => first);
  const placed = once.flatMap(({ last, was }) => {
    const own = allocatedAt.get(last.gasGate) ?? [];
    return (own.length > 0 ? own : [was]).map((code) => ({ code, last }));
  });
  return new Map(
    [...groupBy(placed, ({ code }) => code)].map(([code, same]) => [code, same.map(({ last }) => last)]),
  );
}
