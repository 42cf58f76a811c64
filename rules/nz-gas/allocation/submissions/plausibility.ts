import type { FaultKind } from '../../../../schemas/core/faults.ts';
import { type Mj, toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import type { Accepted } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct, groupBy } from '../../../core/lists.ts';
import { divide, sum, sumOf } from '../../../core/quantities.ts';
import type { Consumption, Figure } from '../calculation/figures.ts';
import { type DayInjection, standingInjection } from '../calculation/injection.ts';
import { type Days, retailersAt, type Setting } from '../setting.ts';

/** One retailer may exceed the whole gate's injection by half before it is doubted. */
const PERCENT_OF_INJECTION = 150n;
/** Demand moves with the seasons, so an earlier month is a looser guide. */
const TIMES_USUAL = 5n;
/** Injection over all retailers' consumption, which may still lack some of their files. */
const TIMES_CONSUMPTION = 10n;

/** Each allocated gate's average day in an earlier month. */
export type UsualInjection = Map<string, Mj>;

/** What stands so far at an allocated gate. */
export interface GateFigures {
  code: string;
  injection: DayInjection[];
  consumption: Consumption[];
  usual: Mj | undefined;
}

/** A quantity that is hard to believe, and the figure most likely to be at fault. */
interface Implausible {
  figure: Figure;
  kind: FaultKind;
  detail: string;
}

type IsNew = (figure: Figure) => boolean;

export function usualInjection(setting: Setting, submissions: Accepted[]): UsualInjection {
  return new Map(
    [...standingInjection(setting, submissions).counted].flatMap(([code, days]) => {
      const known = knownDays(days).filter((mj) => mj !== undefined);
      return known.length > 0 ? [[code, average(known)] as const] : [];
    }),
  );
}

/** A retailer's new consumption, against the gate's injection if any has come, and else against its history. */
export function implausibleConsumption(gate: GateFigures, isNew: IsNew): Implausible[] {
  const { retailer } = gate.consumption.find(isNew) ?? {};
  const own = gate.consumption.filter((figure) => figure.retailer === retailer);
  if (!own.some((figure) => isNew(figure) && figure.mj !== 0n)) return [];
  const detail = excessOverInjection(gate, own) ?? excessOverHistory(gate, own);
  return detail
    ? [{ figure: largest(own.filter(isNew)), kind: ALLOCATION_FAULTS.implausibleConsumption, detail }]
    : [];
}

/** New injection, against the consumption that has come and the gate's history. A retailer that exceeds it is told too. */
export function implausibleInjection(setting: Setting, gate: GateFigures, isNew: IsNew): Implausible[] {
  const fresh = gate.injection.flatMap(({ given }) => given.filter(isNew));
  const known = knownDays(gate.injection).filter((mj) => mj !== undefined);
  if (fresh.length === 0 || known.length === 0) return [];
  const byRetailer = groupBy(gate.consumption, ({ retailer }) => retailer);
  const excesses = [...byRetailer.values()].flatMap((own): Implausible[] => {
    const detail = excessOverInjection(gate, own);
    return detail ? [{ figure: largest(own), kind: ALLOCATION_FAULTS.implausibleConsumption, detail }] : [];
  });

  const { code, usual = 0n } = gate;
  const [daily, consumed] = [average(known), sumOf(gate.consumption, 'mj')];
  const allHeard = retailersAt(setting, code).every((retailer) => byRetailer.has(retailer));
  const comparisons: [unknown, string][] = [
    [excesses.length > 0, 'and a retailer has submitted far more'],
    [usual > 0n && daily > usual * TIMES_USUAL, `against ${toGj(usual)} in an earlier month`],
    [daily > 0n && daily * TIMES_USUAL < usual, `against ${toGj(usual)} in an earlier month`],
    [
      allHeard && consumed > 0n && sum(known) > consumed * TIMES_CONSUMPTION,
      'and retailers have submitted far less',
    ],
  ];
  const [, against] = comparisons.find(([holds]) => holds) ?? [];
  if (!against) return [];
  const detail = `${code} averages ${toGj(daily)} GJ a day, ${against}`;
  return [{ figure: largest(fresh), kind: ALLOCATION_FAULTS.implausibleInjection, detail }, ...excesses];
}

/** A day with no injection yet is taken to be an average one. */
function excessOverInjection({ code, injection }: GateFigures, own: Consumption[]): string | undefined {
  const days = knownDays(injection);
  const known = days.filter((mj) => mj !== undefined);
  if (known.length === 0) return undefined;
  const exceeds = (mj: Mj, injected: Mj): boolean => mj * 100n > injected * PERCENT_OF_INJECTION;
  const usual = average(known);
  const [total, injected] = [sumOf(own, 'mj'), sum(daysOf(own).map((index) => days[index] ?? usual))];
  if (exceeds(total, injected))
    return `${toGj(total)} GJ at ${code}, whose injection for those days is ${known.length < days.length ? 'about ' : ''}${toGj(injected)} GJ`;
  const peak = known.toSorted((a, b) => Number(b - a))[0] ?? 0n;
  const spike = own.find(({ days: span, mj }) => !span && exceeds(mj, peak));
  return (
    spike && `${toGj(spike.mj)} GJ on day ${spike.day} at ${code}, whose highest day is ${toGj(peak)} GJ`
  );
}

function excessOverHistory(
  { code, injection, usual = 0n }: GateFigures,
  own: Consumption[],
): string | undefined {
  if (usual === 0n || knownDays(injection).some((mj) => mj !== undefined)) return undefined;
  const [total, expected] = [sumOf(own, 'mj'), usual * BigInt(daysOf(own).length)];
  if (total <= expected * TIMES_USUAL) return undefined;
  return `${toGj(total)} GJ at ${code}, which took ${toGj(expected)} GJ in as many days of an earlier month`;
}

/** Each day's injection, where every gate that feeds it has a figure. */
function knownDays(injection: DayInjection[]): (Mj | undefined)[] {
  return injection.map(({ given, lacking }) =>
    given.length > 0 && lacking.length === 0 ? sumOf(given, 'mj') : undefined,
  );
}

const daysOf = (own: Consumption[]): Days => distinct(own.flatMap(({ day, days }) => days ?? [day - 1]));
const average = (days: Mj[]): Mj => divide(sum(days), BigInt(days.length));
const largest = (figures: Figure[]): Figure => figures.reduce((a, b) => (b.mj > a.mj ? b : a));
