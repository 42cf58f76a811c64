import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { GasGate } from '../../../schemas/nz-gas/registry/reference.ts';
import { distinct, groupBy, sortedGroups } from '../../core/lists.ts';
import { holdsOn, inForce, overlap } from '../../core/time/dates.ts';

/** A gas gate as it stood on a day (section 5.4). */
export interface Gate extends GasGate {
  /** Itself, its notional delivery point or its parent's. Null for a direct connect. */
  allocatedAt: string | null;
  /** Its gas has already passed its parent gate. */
  embedded: boolean;
  /** Its injection is the transmission system owner's to give. */
  metered: boolean;
}

/** The gates in use on one day. */
export interface GatesOfDay {
  /** In order of code. */
  gates: Map<string, Gate>;
  /** The gates through which gas enters each allocated gate. */
  feeds: Map<string, Gate[]>;
  /** The gate that each translated welded point stands for. */
  weldedPoints: Map<string, string>;
  /** What each gate's transmission system calls it, where that is not its code. */
  translations: Map<string, string>;
}

/** One for each day. Days between which nothing changed share an object. */
export function gatesByDay(refData: ReferenceData, days: IsoDate[]): GatesOfDay[] {
  const span = { from: days[0], to: days.at(-1) };
  const gasGates = refData.gasGates.filter((entry) => overlap(entry, span));
  const translations = refData.weldedPoints.filter((entry) => overlap(entry, span));
  const dated = [...gasGates, ...translations];
  const [starts, ends] = [new Set(dated.map(({ from }) => from)), new Set(dated.map(({ to }) => to))];
  const byCode = sortedGroups(gasGates, ({ code }) => [code]);
  const withMembers = new Set(
    gasGates.filter((gate) => gate.type !== 'EN' && above(gate) !== gate.code).map(above),
  );

  let current: GatesOfDay | undefined;
  return days.map((day, index) => {
    if (current && !starts.has(day) && !ends.has(days[index - 1])) return current;
    const gates = placed(byCode.flatMap((entries) => inForce(entries, day) ?? []));
    current = { gates, feeds: feedsOf(gates, withMembers), ...namesOf(gates, translations, day) };
    return current;
  });
}

/** The gate whose injection a daily delivery report gives for a day. */
export function gateOfWeldedPoint({ gates, weldedPoints }: GatesOfDay, id: string): Gate | undefined {
  return gates.get(weldedPoints.get(id) ?? id);
}

/** Whether a gate's own injection figure can count: it has a meter, or it stands for gates that feed it. */
export function takesInjection({ feeds }: GatesOfDay, gate: Gate): boolean {
  const own = feeds.get(gate.code);
  return own && !own.includes(gate) ? true : gate.metered;
}

const above = (gate: GasGate): string => gate.notionalDeliveryPoint ?? gate.parent ?? '';

/** A gate whose notional delivery point or parent is not in use is allocated on its own. */
function placed(inUse: GasGate[]): Map<string, Gate> {
  const byCode = new Map(inUse.map((gate) => [gate.code, gate]));
  const allocatedAt = (gate: GasGate, passed: string[] = []): string | null => {
    if (gate.type === 'GD' || passed.includes(gate.code)) return null;
    const next = byCode.get(above(gate)) ?? gate;
    return next === gate ? gate.code : allocatedAt(next, [...passed, gate.code]);
  };
  const gates = inUse.map((gate): Gate => {
    const embedded = gate.type === 'EN' && allocatedAt(gate) !== gate.code;
    const metered = gate.metering === 'metered' && !embedded && gate.type !== 'UN' && gate.type !== 'OS';
    return { ...gate, allocatedAt: allocatedAt(gate), embedded, metered };
  });
  return new Map(gates.map((gate) => [gate.code, gate]));
}

/** A notional delivery point feeds itself only if it has no gates on any day of the month. */
function feedsOf(gates: Map<string, Gate>, withMembers: Set<string>): Map<string, Gate[]> {
  const inlets = [...gates.values()].filter((gate) => gate.allocatedAt && !gate.embedded);
  return new Map(
    [...groupBy(inlets, (gate) => gate.allocatedAt ?? '')].map(([code, within]) => [
      code,
      within.filter((gate) => gate.type !== 'ND' || !withMembers.has(gate.code)),
    ]),
  );
}

function namesOf(
  gates: Map<string, Gate>,
  entries: ReferenceData['weldedPoints'],
  day: IsoDate,
): Pick<GatesOfDay, 'weldedPoints' | 'translations'> {
  const holding = entries.filter((entry) => holdsOn(entry, day) && gates.has(entry.gasGate));
  const ofOwnTso = holding.filter(({ gasGate, tso }) => (gates.get(gasGate)?.tso ?? tso) === tso);
  const current = new Set(
    [...groupBy(ofOwnTso, ({ gasGate }) => gasGate).values()].flatMap((same) => inForce(same, day) ?? []),
  );
  const weldedPoints = [...groupBy(holding, (entry) => entry.weldedPoint)].flatMap(([id, same]) => {
    // An older name that was never ended still serves, unless another gate has taken it.
    const meant = same.some((entry) => current.has(entry)) ? same.filter((each) => current.has(each)) : same;
    // A welded point of several gates is their notional delivery point (GAM010).
    const named = distinct(meant.map(({ gasGate }) => gasGate));
    const [code, another] =
      named.length > 1 ? distinct(named.map((each) => gates.get(each)?.allocatedAt)) : named;
    return code && another === undefined ? [[id, code] as const] : [];
  });
  return {
    weldedPoints: new Map(weldedPoints),
    translations: new Map([...current].map(({ gasGate, weldedPoint }) => [gasGate, weldedPoint])),
  };
}
