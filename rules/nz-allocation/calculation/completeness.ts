import type { Carried } from '../../../schemas/nz-allocation/results.ts';
import type { Period } from '../../../schemas/time.ts';
import { groupBy } from '../../lists.ts';
import { contractsIn } from '../contracts.ts';
import { allocatedGates, type Gate, type Setting } from '../setting.ts';
import { type Consumption, type Figure, orderOf } from './figures.ts';

/** Consumption that should have been submitted, and what last month had in its place. */
export interface Absence {
  retailer: string;
  /** Where the retailer trades, or where the ICP was last seen. */
  gasGate: string;
  /** Set when one ICP of an ICP contract is missing, rather than all of a retailer's consumption. */
  icp: string | null;
  /** When it was expected. */
  periods: Period[];
  monthly: Carried['monthly'];
  /** `until` is the day of the month from which another retailer submitted the ICP. */
  daily: (Carried['daily'][number] & { until?: number | undefined })[];
}

/** What is known of a day's injection at an allocated gate. */
interface DayInjection {
  given: Figure[];
  /** The gates with no figure, whether one is owed or they have no meter. */
  lacking: Gate[];
}

/** An allocated gate before anything is estimated. */
export interface Survey {
  gate: Gate;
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
  injection: Map<string, Figure[]>,
  consumption: Consumption[],
  previous: Carried[],
): Surveyed {
  const byGate = groupBy(consumption, ({ gasGate }) => setting.gates.get(gasGate)?.allocatedAt);
  const carried = new Map(previous.map((gate) => [gate.gasGate, gate]));
  // From the first day that anyone submitted an ICP it has switched, and must not count twice.
  const accounted = new Map<string | undefined, number>();
  for (const { icp, day } of consumption)
    if (icp) accounted.set(icp, Math.min(day, accounted.get(icp) ?? day));

  const surveys = allocatedGates(setting).map((gate): Survey => {
    const [submitted, before] = [byGate.get(gate.code) ?? [], carried.get(gate.code)];
    const absences = silentRetailers(setting, gate, submitted, before, accounted);
    for (const { daily } of absences) for (const { icp } of daily) if (icp) accounted.set(icp, 1);
    const days = setting.days.map((_, index) => injectionOn(setting, gate, index, injection));
    return { gate, consumption: submitted, absences, injection: days, previous: before };
  });

  const lastSeen = new Map(
    surveys.flatMap((survey) =>
      (survey.previous?.daily ?? []).map((last) => [last.icp, { survey, last }] as const),
    ),
  );
  const unplaced: Surveyed['unplaced'] = [];
  const listed = contractsIn(setting).flatMap((contract) =>
    (contract.icps ?? []).map((icp) => ({ icp, contract })),
  );
  for (const [icp, entries] of groupBy(listed, (entry) => entry.icp)) {
    if (accounted.has(icp)) continue;
    const seen = lastSeen.get(icp);
    const contracts = entries.map(({ contract }) => contract);
    const { retailer } =
      contracts.find((each) => each.retailer === seen?.last.retailer) ?? entries[0].contract;
    const periods = contracts.filter((each) => each.retailer === retailer);
    if (!seen) unplaced.push({ retailer, icp });
    else
      seen.survey.absences.push({
        retailer,
        gasGate: seen.last.gasGate,
        icp,
        periods,
        monthly: [],
        daily: [seen.last],
      });
  }
  return { surveys, unplaced };
}

function silentRetailers(
  { trading }: Setting,
  gate: Gate,
  submitted: Consumption[],
  previous: Carried | undefined,
  accounted: Map<string | undefined, number>,
): Absence[] {
  const heard = new Set(submitted.map(({ retailer }) => retailer));
  const silent = (trading.get(gate.code) ?? []).filter(({ retailer }) => !heard.has(retailer));
  return [...groupBy(silent, ({ retailer }) => retailer)].map(([retailer, periods]) => ({
    retailer,
    gasGate: periods[0].gasGate,
    icp: null,
    periods,
    monthly: previous?.monthly.filter((last) => last.retailer === retailer) ?? [],
    daily: (previous?.daily ?? [])
      .map((last) => ({ ...last, until: accounted.get(last.icp) }))
      .filter((last) => last.retailer === retailer && last.until !== 1),
  }));
}

/** A notional delivery point's own figure stands for all its gates, unless each has a later one. */
function injectionOn(
  setting: Setting,
  gate: Gate,
  index: number,
  injection: Map<string, Figure[]>,
): DayInjection {
  const figureAt = ({ code }: Gate): Figure | undefined => injection.get(code)?.[index + 1];
  const feeds = setting.feeds.get(gate.code) ?? [];
  const given = feeds.flatMap((feed) => (feed.metered && figureAt(feed)) || []);
  const lacking = feeds.filter((feed) => feed.open[index] && !(feed.metered && figureAt(feed)));
  const whole = feeds.includes(gate) ? undefined : figureAt(gate);
  const stands = whole && (lacking.length > 0 || given.some((part) => orderOf(part) <= orderOf(whole)));
  return stands ? { given: [whole], lacking: [] } : { given, lacking };
}
