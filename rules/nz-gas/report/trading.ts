import type { IsoDate } from '../../../schemas/core/time.ts';
import type { Round } from '../../../schemas/nz-gas/report/criteria.ts';
import { STILL_TRADING, shortMonth } from '../../../schemas/nz-gas/report/gas-gates.ts';
import type { ActiveHistory, Batches, TradingPeriod } from '../../../schemas/nz-gas/report/records.ts';
import { addDays } from '../../core/time/dates.ts';
import type { Run } from './run.ts';
import { spansOf } from './spans.ts';
import { byKeys } from './tally.ts';

const EARLIEST = '1901-01-01';

/** PR-220: the periods that are new, changed or gone since the last report. */
export async function* tradingChanges({ to }: Round, { records }: Run): Batches<object> {
  let periods: TradingPeriod[] = [];
  for await (const batch of records.histories(['network', 'retailer', 'status']))
    periods = joined([...periods, ...batch.flatMap((history) => tradedAt(history, to))]);
  const earlier = await records.exchangeTradingPeriods(to, periods);
  const keyOf = ({ gasGate, retailer, from }: TradingPeriod): string => `${gasGate} ${retailer} ${from}`;
  const reported = new Map(earlier.map((period) => [keyOf(period), period.to]));
  const changed = periods
    .filter((period) => reported.get(keyOf(period)) !== period.to)
    // Where only the end is news, the ICP that ended or prolonged the period is the trigger.
    .map((period) => ({ ...period, icp: reported.has(keyOf(period)) ? period.lastIcp : period.firstIcp }));
  // The layout cannot say that a period is gone, so it ends on the day before it starts.
  const removed = earlier
    .filter((period) => !periods.some((each) => overlap(each, period)))
    .map((period) => ({ ...period, to: addDays(period.from, -1), icp: period.firstIcp }));
  yield [...changed, ...removed]
    .sort(byKeys('gasGate', 'retailer', 'from'))
    .map((period) => ({ ...period, consumptionPeriod: shortMonth(to) }));
}

function overlap(a: TradingPeriod, b: TradingPeriod): boolean {
  return a.gasGate === b.gasGate && a.retailer === b.retailer && a.from <= b.to && b.from <= a.to;
}

/** Trading definitions 1 to 3, for one ICP. */
function tradedAt(history: ActiveHistory, through: IsoDate): TradingPeriod[] {
  return spansOf(history, EARLIEST, through).flatMap(({ icp, from, to, events }) => {
    const [gasGate, retailer] = [events.network?.values.gasGate, events.retailer?.values.retailer];
    const status = events.status?.values.status;
    if (!gasGate || !retailer || (status !== 'ACTC' && status !== 'ACTV')) return [];
    return { gasGate, retailer, from, to: to === through ? STILL_TRADING : to, firstIcp: icp, lastIcp: icp };
  });
}

/** Joins a retailer's periods at a gate where they overlap or touch. */
function joined(periods: TradingPeriod[]): TradingPeriod[] {
  const whole: TradingPeriod[] = [];
  for (const period of periods.sort(byKeys('gasGate', 'retailer', 'from'))) {
    const last = whole.at(-1);
    const continues =
      last?.gasGate === period.gasGate &&
      last.retailer === period.retailer &&
      (period.from <= last.to || period.from === addDays(last.to, 1));
    if (!continues) whole.push({ ...period });
    else if (period.to > last.to) Object.assign(last, { to: period.to, lastIcp: period.lastIcp });
  }
  return whole;
}
