import { groupBy } from '../../core/lists.ts';
import { type ContractMatcher, contractMatcher, type Supply } from './contracts.ts';
import { type Days, gateOn, type Setting, type TradingDays } from './setting.ts';

/** When, and under which contract, retailers supply gas at the gates of a month. */
export interface Supplies {
  match: ContractMatcher;
  /** The days on which the gate is allocated, and the retailer holds its role and trades there. */
  tradingDays(supply: Supply): Days;
  /** The days that a monthly total is for: its trading days that have a contract. */
  suppliedDays(supply: Supply): Days;
}

export function suppliesIn(setting: Setting): Supplies {
  const { everyDay, onDay, allocatedAt, steady } = setting;
  const match = contractMatcher(setting);
  const trading = groupBy([...setting.trading.values()].flat(), (each) => `${each.retailer} ${each.gasGate}`);
  const members = groupBy(
    [...allocatedAt].flatMap(([code, points]) => points.map((point) => ({ code, point }))),
    ({ point }) => point,
  );
  const within = (point: string): string[] => members.get(point)?.map(({ code }) => code) ?? [];

  /** Notice for a notional delivery point covers its gates, and notice for one of them covers the rest. */
  function tradingDays({ retailer, gasGate }: Supply): Days {
    const isAllMonth = ({ days }: TradingDays): boolean => days.length === everyDay.length;
    if (steady.has(gasGate) && trading.get(`${retailer} ${gasGate}`)?.some(isAllMonth)) return everyDay;
    const points = allocatedAt.get(gasGate) ?? [];
    const noticesAt = (codes: string[]) => codes.flatMap((code) => trading.get(`${retailer} ${code}`) ?? []);
    const direct = noticesAt([gasGate, ...points, ...within(gasGate)]);
    const notices = direct.length > 0 ? direct : noticesAt(points.flatMap(within));
    const traded = new Set(notices.flatMap(({ days }) => days));
    return everyDay.filter((index) => traded.has(index) && gateOn(setting, gasGate, index)?.allocatedAt);
  }

  function suppliedDays(supply: Supply): Days {
    const pointOn = (index: number): string => gateOn(setting, supply.gasGate, index)?.allocatedAt ?? '';
    const [traded, contracts] = [tradingDays(supply), match(supply)];
    if (traded === everyDay && contracts.every((ids) => ids.length > 0)) return everyDay;
    const conditions = [
      (index: number) => onDay[index]?.feeds.get(pointOn(index))?.length,
      (index: number) => traded.includes(index),
      (index: number) => contracts[index]?.length,
    ];
    // A condition that no day meets is passed over, so that the gas is not lost.
    return conditions.reduce(
      (days, holds) => (days.some(holds) ? days.filter(holds) : days),
      everyDay.filter(pointOn),
    );
  }

  const known = new Map<string, Days>();
  return {
    match,
    tradingDays,
    suppliedDays: (supply) => {
      const key = `${supply.retailer} ${supply.gasGate} ${supply.icp}`;
      const days = known.get(key) ?? suppliedDays(supply);
      known.set(key, days);
      return days;
    },
  };
}
