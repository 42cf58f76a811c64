import type { Contract } from '../../../schemas/nz-gas/allocation/reference.ts';
import { distinct, groupBy } from '../../core/lists.ts';
import { holdsOn, overlap } from '../../core/time/dates.ts';
import { spanOf } from '../../core/time/months.ts';
import { gateOn, type Setting } from './setting.ts';

/** Whose gas, and where it was submitted. */
export interface Supply {
  retailer: string;
  gasGate: string;
  icp?: string | undefined;
}

/** For each day of the month, the contracts that match best. There should be exactly one. */
export type ContractMatcher = (supply: Supply) => string[][];

const LEVELS = ['icp', 'gasGate', 'default'] as const;

export function contractsIn({ refData, period }: Setting): Contract[] {
  const span = spanOf(period);
  return refData.contracts.filter((contract) => overlap(contract, span));
}

/** GAS020: the ICP's contract, then the submitted gate's, then the default, all with that day's TSO at the gate. */
export function contractMatcher(setting: Setting): ContractMatcher {
  const byRetailer = groupBy(contractsIn(setting), ({ retailer }) => retailer);
  const matched = new Map<string, string[][]>();

  function match({ retailer, gasGate, icp }: Supply): string[][] {
    const covering = (byRetailer.get(retailer) ?? []).filter(
      ({ level, gasGates, icps }) =>
        level === 'default' || gasGates?.includes(gasGate) || icps?.includes(icp ?? ''),
    );
    const levels = LEVELS.map((level) => covering.filter((contract) => contract.level === level));
    const on = (day: string, index: number): string[] => {
      const gate = gateOn(setting, gasGate, index);
      const holds = (contract: Contract): boolean =>
        gate !== undefined && contract.tso === (gate.tso ?? contract.tso) && holdsOn(contract, day);
      return distinct(
        levels
          .find((level) => level.some(holds))
          ?.filter(holds)
          .map(({ id }) => id) ?? [],
      );
    };
    const { days, onDay } = setting;
    const steady =
      onDay[0] === onDay.at(-1) &&
      covering.every((each) => holdsOn(each, days[0] ?? '') && holdsOn(each, days.at(-1) ?? ''));
    return steady ? Array(days.length).fill(on(days[0] ?? '', 0)) : days.map(on);
  }

  return (supply) => {
    const key = `${supply.retailer} ${supply.gasGate} ${supply.icp}`;
    const found = matched.get(key) ?? match(supply);
    matched.set(key, found);
    return found;
  };
}

const isMatch = (ids: string[]): boolean => ids.length > 0;

/** For a zero on a day before or after its contract, which takes the nearest. */
export function nearestMatch(matches: string[][], index: number): string[] {
  const own = matches[index] ?? [];
  return isMatch(own) ? own : (matches.slice(0, index).findLast(isMatch) ?? matches.find(isMatch) ?? []);
}
