import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate, Month } from '../../../schemas/core/time.ts';
import { AllocationSettings, type Trading } from '../../../schemas/nz-gas/allocation/reference.ts';
import { distinct, groupBy, sortedGroups } from '../../core/lists.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { holdsOn, inForce, overlap } from '../../core/time/dates.ts';
import { daysOf, spanOf } from '../../core/time/months.ts';
import { holdsRole } from '../roles.ts';
import { type Gate, type GatesOfDay, gatesByDay } from './gates.ts';

/** Some days of a month, in order, as indexes into `Setting.days`. */
export type Days = readonly number[];

/** A gate that is allocated on at least one day, as it stood on the last of them. */
export interface AllocatedGate extends Gate {
  /** The days on which gas can enter it. */
  open: Days;
}

/** A retailer's trading at a gate, on the days when it held its role and the gate was in use. */
export interface TradingDays extends Trading {
  days: Days;
}

/** The market as it stood on each day of a consumption period. */
export interface Setting {
  period: Month;
  days: IsoDate[];
  everyDay: Days;
  isBusinessDay: boolean[];
  refData: ReferenceData;
  onDay: GatesOfDay[];
  /** Every gate of the month, as it stood on its last day in use. */
  gates: Map<string, Gate>;
  /** In order of code. */
  allocated: Map<string, AllocatedGate>;
  /** The allocated gates that each gate falls under, on one day or another. */
  allocatedAt: Map<string, string[]>;
  /** The gates that fall under one allocated gate, open all month. Most do, which saves going through their days. */
  steady: Set<string>;
  /** From the reference data and from the ICP register, by the allocated gate that it falls under. */
  trading: Map<string, TradingDays[]>;
}

export function settingOf(refData: ReferenceData, period: Month, registerTrading: Trading[] = []): Setting {
  const days = daysOf(period);
  const everyDay = days.map((_, index) => index);
  const onDay = gatesByDay(refData, days);
  const states = sortedGroups(
    distinct(onDay).flatMap(({ gates }) => [...gates.values()]),
    ({ code }) => [code],
  );
  const allocated = states.flatMap((same): AllocatedGate[] => {
    const gate = same.findLast(({ code, allocatedAt }) => code === allocatedAt);
    return gate
      ? [{ ...gate, open: everyDay.filter((day) => onDay[day]?.feeds.get(gate.code)?.length) }]
      : [];
  });
  const layouts = distinct(onDay);
  const steady = states.flatMap(([{ code, allocatedAt: point }]) =>
    layouts.every(
      ({ gates, feeds }) => gates.get(code)?.allocatedAt === point && feeds.get(point ?? '')?.length,
    )
      ? [code]
      : [],
  );
  const gates = {
    steady: new Set(steady),
    period,
    days,
    everyDay,
    isBusinessDay: days.map(calendarOf('nz', refData).isBusinessDay),
    refData,
    onDay,
    gates: new Map(states.map((same) => [same[0].code, same.at(-1) ?? same[0]])),
    allocated: new Map(allocated.map((gate) => [gate.code, gate])),
    allocatedAt: new Map(
      states.map((same) => [same[0].code, distinct(same.flatMap((gate) => gate.allocatedAt ?? []))]),
    ),
  };
  return { ...gates, trading: tradingOf(gates, [...refData.trading, ...registerTrading]) };
}

export const allocatedGates = ({ allocated }: Setting): AllocatedGate[] => [...allocated.values()];

export function gateOn({ onDay }: Pick<Setting, 'onDay'>, code: string, index: number): Gate | undefined {
  return onDay[index]?.gates.get(code);
}

/** Whether a gate falls under an allocated gate on any day. */
export function isUnder({ allocatedAt }: Setting, code: string, allocatedGate: string): boolean {
  return allocatedAt.get(code)?.includes(allocatedGate) ?? false;
}

/** A day's transmission system owner at a gate. A notional delivery point that names none has its gates'. */
export function tsoOn(setting: Setting, code: string, index: number): string | undefined {
  return gateOn(setting, code, index)?.tso ?? setting.onDay[index]?.feeds.get(code)?.[0]?.tso;
}

export function retailersAt({ trading }: Setting, allocatedGate: string): string[] {
  return distinct((trading.get(allocatedGate) ?? []).map(({ retailer }) => retailer)).sort();
}

export function thresholdsIn(refData: ReferenceData, month: Month): AllocationSettings {
  return inForce(refData.allocationSettings, spanOf(month).to) ?? AllocationSettings.parse({});
}

function tradingOf(setting: Omit<Setting, 'trading'>, entries: Trading[]): Setting['trading'] {
  const { refData, period, days, everyDay } = setting;
  const span = spanOf(period);
  const current = entries.filter((entry) => overlap(entry, span));
  const roleDays = new Map(
    distinct(current.map(({ retailer }) => retailer)).map((code) => [
      code,
      everyDay.filter((index) => holdsRole(refData, code, 'retailer', days[index] ?? '')),
    ]),
  );
  const placed = current.flatMap((entry) => {
    const held = roleDays.get(entry.retailer) ?? [];
    const isWhole = holdsOn(entry, span.from) && holdsOn(entry, span.to);
    const traded = isWhole ? held : held.filter((index) => holdsOn(entry, days[index] ?? ''));
    const [point] = setting.allocatedAt.get(entry.gasGate) ?? [];
    if (point && setting.steady.has(entry.gasGate) && traded.length > 0)
      return [{ ...entry, days: traded, at: point }];
    return [...groupBy(traded, (index) => gateOn(setting, entry.gasGate, index)?.allocatedAt)].flatMap(
      ([at, there]) => (at ? [{ ...entry, days: there, at }] : []),
    );
  });
  return groupBy(placed, ({ at }) => at);
}
