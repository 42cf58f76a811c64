import type { Market } from '../../schemas/market.ts';
import { AllocationSettings, type Trading } from '../../schemas/nz-allocation/reference.ts';
import type { GasGate } from '../../schemas/nz-registry/reference.ts';
import type { IsoDate, Month } from '../../schemas/time.ts';
import { distinct, groupBy, sortedGroups } from '../lists.ts';
import { calendarOf } from '../time/calendar.ts';
import { holdsOn, inForce, overlap } from '../time/dates.ts';
import { daysOf, spanOf } from '../time/months.ts';

/** A gas gate as it stood in a month (section 5.4). */
export interface Gate extends GasGate {
  /** Itself, its notional delivery point or its parent's. Null for a direct connect. */
  allocatedAt: string | null;
  /** Its gas has already passed its parent gate. */
  embedded: boolean;
  /** Its injection is the transmission system owner's to give. */
  metered: boolean;
  /** For each day of the month, whether it was in use. */
  open: boolean[];
}

/** The market as it stood in a consumption period. */
export interface Setting {
  period: Month;
  days: IsoDate[];
  isBusinessDay: boolean[];
  market: Market;
  /** In order of code. */
  gates: Map<string, Gate>;
  /** From the reference data and from the ICP register, by the allocated gate that it falls under. */
  trading: Map<string, Trading[]>;
  /** The gates through which gas enters each allocated gate. */
  feeds: Map<string, Gate[]>;
  /** The gate that each translated welded point stands for. */
  weldedPoints: Map<string, string>;
}

export function settingOf(market: Market, period: Month, registerTrading: Trading[] = []): Setting {
  const [days, span] = [daysOf(period), spanOf(period)];
  const gates = gatesIn(market, days);
  const allocatedAt = (code: string): string | null => gates.get(code)?.allocatedAt ?? null;
  const trading = [...market.trading, ...registerTrading].filter(
    (entry) => overlap(entry, span) && allocatedAt(entry.gasGate),
  );
  const inlets = [...gates.values()].filter((gate) => gate.allocatedAt && !gate.embedded);
  const feeds = [...groupBy(inlets, (gate) => gate.allocatedAt ?? '')].map(
    ([code, within]): [string, Gate[]] => [
      code,
      within.length > 1 ? within.filter((gate) => gate.type !== 'ND') : within,
    ],
  );
  const translations = market.weldedPoints.filter((entry) => overlap(entry, span));
  const weldedPoints = [...groupBy(translations, (entry) => entry.weldedPoint)].flatMap(([id, entries]) => {
    // A welded point of several gates is their notional delivery point (GAM010).
    const named = distinct(entries.map(({ gasGate }) => gasGate));
    const [code, another] = named.length > 1 ? distinct(named.map(allocatedAt)) : named;
    return code && another === undefined ? [[id, code] as const] : [];
  });
  return {
    period,
    days,
    isBusinessDay: days.map(calendarOf('nz', market).isBusinessDay),
    market,
    gates,
    trading: groupBy(trading, ({ gasGate }) => allocatedAt(gasGate) ?? ''),
    feeds: new Map(feeds),
    weldedPoints: new Map(weldedPoints),
  };
}

export function allocatedGates({ gates }: Setting): Gate[] {
  return [...gates.values()].filter(({ code, allocatedAt }) => code === allocatedAt);
}

/** The gate whose injection a daily delivery report gives. */
export function gateOfWeldedPoint({ gates, weldedPoints }: Setting, id: string): Gate | undefined {
  return gates.get(weldedPoints.get(id) ?? id);
}

export function retailersAt({ trading }: Setting, allocatedGate: string): string[] {
  return distinct((trading.get(allocatedGate) ?? []).map(({ retailer }) => retailer)).sort();
}

export function thresholdsIn(market: Market, month: Month): AllocationSettings {
  return inForce(market.allocationSettings, spanOf(month).to) ?? AllocationSettings.parse({});
}

/** A gate that changed during the month is taken as it stood on its last day in use. */
function gatesIn(market: Market, days: IsoDate[]): Map<string, Gate> {
  const standing = new Map<string, GasGate & { open: boolean[] }>();
  for (const entries of sortedGroups(market.gasGates, ({ code }) => [code])) {
    const open = days.map((day) => entries.some((entry) => holdsOn(entry, day)));
    const lastDay = days[open.lastIndexOf(true)];
    const entry = lastDay && inForce(entries, lastDay);
    if (entry) standing.set(entry.code, { ...entry, open });
  }
  const allocatedAt = (gate: GasGate | undefined, passed: string[] = []): string | null => {
    if (!gate || gate.type === 'GD' || passed.includes(gate.code)) return null;
    const above = gate.notionalDeliveryPoint ?? gate.parent ?? gate.code;
    return above === gate.code ? above : allocatedAt(standing.get(above), [...passed, gate.code]);
  };
  const gates = [...standing.values()].map((gate): Gate => {
    const embedded = gate.type === 'EN' && allocatedAt(gate) !== gate.code;
    const metered = gate.metering === 'metered' && !embedded && gate.type !== 'UN' && gate.type !== 'OS';
    return { ...gate, allocatedAt: allocatedAt(gate), embedded, metered };
  });
  return new Map(gates.map((gate) => [gate.code, gate]));
}
