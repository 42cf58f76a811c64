import { toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { type Accepted, WHOLE_MONTH } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { groupBy } from '../../../core/lists.ts';
import { apportion } from '../../../core/quantities.ts';
import { gateOn, type Setting } from '../setting.ts';
import type { Supplies } from '../supply.ts';
import { type Consumption, orderOf, seriesOf, type Unused } from './figures.ts';

/** A figure that a later submission took away without giving one with the same key. */
export interface Displaced {
  figure: Consumption;
  /** The later submission's place in the order of receipt. */
  by: number;
  why: 'gap' | 'otherLevel';
}

export interface StandingConsumption {
  figures: Consumption[];
  unused: Unused[];
  displaced: Displaced[];
}

/**
 * GAS040 to GAS060: a later submission replaces a retailer's month for an ICP, a dynamic profile or
 * a group at a gate. Days that it leaves out at either end are days without supply (requirement 8).
 */
export function standingConsumption(
  setting: Setting,
  supplies: Supplies,
  submissions: Accepted[],
): StandingConsumption {
  const standing = new Map<string, { order: number; days: Consumption[]; before: Consumption[] }>();
  for (const { submission, series, origin } of seriesOf(submissions, ({ retailer }) => retailer !== null)) {
    const { retailer } = submission;
    const { gasGate, group, profile, icp } = series;
    if (!retailer || !group) continue;
    const key = `${retailer} ${icp ?? `${gasGate} ${group} ${profile}`}`;
    const known = standing.get(key);
    const month =
      known?.order === origin.order ? known : { order: origin.order, days: [], before: known?.days ?? [] };
    standing.set(key, month);
    const [steadyAt] = setting.steady.has(gasGate) ? (setting.allocatedAt.get(gasGate) ?? []) : [];
    for (const [day, gj, historicalGj, estimated, line] of series.entries) {
      month.days[day] = {
        retailer,
        gasGate,
        allocatedAt: steadyAt ?? gateOn(setting, gasGate, day - 1)?.allocatedAt ?? '',
        group,
        profile,
        icp,
        day,
        days: day === WHOLE_MONTH ? supplies.suppliedDays({ retailer, gasGate }) : undefined,
        mj: toMj(gj),
        historical: toMj(historicalGj),
        estimated,
        origin,
        line,
      };
    }
  }

  const [figures, unused, displaced]: [Consumption[], Unused[], Displaced[]] = [[], [], []];
  for (const { order, days, before } of standing.values()) {
    for (const figure of before)
      if (figure && !days[figure.day]) displaced.push({ figure, by: order, why: 'gap' });
    for (const figure of days) {
      if (!figure) continue;
      if (figure.allocatedAt) figures.push(figure);
      else if (figure.days?.length) figures.push(...partsOf(setting, figure));
      else if (figure.mj !== 0n) unused.push({ figure, why: 'notInUse' });
    }
  }
  const replaced = atOtherLevel(setting, figures);
  const gone = new Set(replaced.map(({ figure }) => figure));
  return {
    figures: gone.size > 0 ? figures.filter((figure) => !gone.has(figure)) : figures,
    unused,
    displaced: [...displaced, ...replaced],
  };
}

/** A monthly total, shared by number of days among the gates at which its gate was allocated. */
function partsOf(setting: Setting, total: Consumption): Consumption[] {
  const places = [
    ...groupBy(total.days ?? [], (day) => gateOn(setting, total.gasGate, day)?.allocatedAt ?? ''),
  ];
  const weights = places.map(([, days]) => BigInt(days.length));
  const [mj, historical] = [apportion(total.mj, weights), apportion(total.historical, weights)];
  return places.map(([allocatedAt, days], place) => ({
    ...total,
    allocatedAt,
    days,
    mj: mj[place] ?? 0n,
    historical: historical[place] ?? 0n,
  }));
}

/** A retailer's figures for one group and day at a notional delivery point and at its gates. */
export function atBothLevels(
  setting: Setting,
  figures: Consumption[],
): { atPoint: Consumption[]; atGates: Consumption[] }[] {
  const rivals = figures.filter(({ icp, gasGate, allocatedAt, day, days }) => {
    if (icp || setting.allocated.get(allocatedAt)?.type !== 'ND') return false;
    return !gateOn(setting, gasGate, days?.at(-1) ?? day - 1)?.embedded;
  });
  const same = groupBy(rivals, ({ retailer, allocatedAt, group, profile, day }) =>
    [retailer, allocatedAt, group, profile, day].join(' '),
  );
  return [...same.values()]
    .map((group) => ({
      atPoint: group.filter(({ gasGate, allocatedAt }) => gasGate === allocatedAt),
      atGates: group.filter(({ gasGate, allocatedAt }) => gasGate !== allocatedAt),
    }))
    .filter(({ atPoint, atGates }) => atPoint.length > 0 && atGates.length > 0);
}

/**
 * A retailer may submit at a notional delivery point or at its gates. If it changes from one to the
 * other, the keys differ, yet it is the same gas: the later submission stands alone.
 */
function atOtherLevel(setting: Setting, figures: Consumption[]): Displaced[] {
  const replacedBy = (earlier: Consumption[], others: Consumption[]): Displaced[] =>
    earlier.flatMap((figure) => {
      const later = others.map(orderOf).filter((order) => order > orderOf(figure));
      return later.length > 0 ? [{ figure, by: Math.min(...later), why: 'otherLevel' }] : [];
    });
  return atBothLevels(setting, figures).flatMap(({ atPoint, atGates }) => [
    ...replacedBy(atPoint, atGates),
    ...replacedBy(atGates, atPoint),
  ]);
}
