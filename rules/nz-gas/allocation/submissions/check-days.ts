import { type Fault, type FaultKind, fault, quote } from '../../../../schemas/core/faults.ts';
import { toMj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import { type Entry, type Series, WHOLE_MONTH } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { distinct, groupBy } from '../../../core/lists.ts';
import { dayWords } from '../day-words.ts';
import { gateOfWeldedPoint, takesInjection } from '../gates.ts';
import { gateOn, type Setting } from '../setting.ts';
import type { Supplies } from '../supply.ts';

// Holds each row of a submission against the reference data of its own day.

export interface Findings {
  /** Any one of these refuses the whole submission. */
  faults: Fault[];
  warnings: Fault[];
}

const hasGas = ([, gj]: Entry): boolean => toMj(gj) !== 0n;
const daysInWords = (entries: Entry[]): string => dayWords(entries.map(([day]) => day));

/** Zeros for a gate that has left the reference data take back what was sent before it left. */
function takesBack({ refData }: Setting, { gasGate, entries }: Series): boolean {
  const wasKnown =
    refData.gasGates.some(({ code }) => code === gasGate) ||
    refData.weldedPoints.some(({ weldedPoint }) => weldedPoint === gasGate);
  return wasKnown && !entries.some(hasGas);
}

/** `tso` is the sender, when it is one. */
export function checkInjection(setting: Setting, series: Series, tso: string | null): Findings {
  const { gasGate, file, line, entries } = series;
  const found = (kind: FaultKind, detail: string): Fault => ({
    ...fault(kind, 'weldedPoint', detail),
    file,
    line,
  });
  const of = (kind: FaultKind, rows: Entry[]): Fault[] => {
    const days = rows.length < entries.length ? ` on ${daysInWords(rows)}` : '';
    return rows.length > 0 ? [found(kind, quote(gasGate) + days)] : [];
  };
  const gates = setting.onDay.map((day) => gateOfWeldedPoint(day, gasGate));
  if (!gates.some(Boolean) && !takesBack(setting, series))
    return { faults: [found(ALLOCATION_FAULTS.unknownGate, quote(gasGate))], warnings: [] };

  const ofOthers = entries.filter(([day]) => {
    // A day when the gate was not in use is the last owner's.
    const { tso: owner } =
      gates[day - 1] ?? gates.slice(0, day).findLast(Boolean) ?? gates.find(Boolean) ?? {};
    return tso && owner && owner !== tso;
  });
  const unmetered = entries.filter(([day]) => {
    const [ofDay, gate] = [setting.onDay[day - 1], gates[day - 1]];
    return ofDay && gate && !takesInjection(ofDay, gate);
  });
  const notInUse = entries.filter((entry) => !gates[entry[0] - 1] && hasGas(entry));
  return {
    faults: of(ALLOCATION_FAULTS.otherTsosGate, ofOthers),
    warnings: [
      ...of(ALLOCATION_FAULTS.injectionUnused, unmetered),
      ...of(ALLOCATION_FAULTS.notInUse, notInUse),
    ],
  };
}

/** The gate, network, trading and contracts of a retailer's rows. */
export function checkSupply(
  setting: Setting,
  supplies: Supplies,
  series: Series,
  retailer: string,
): Findings {
  const { gasGate, network, group, entries } = series;
  const at = (rows: Entry[], found: Fault): Fault[] => rows.map(([, , , , line]) => ({ ...found, line }));
  const refused = (kind: FaultKind, detail: string): Findings => ({
    faults: takesBack(setting, series) ? [] : at(entries, fault(kind, 'gasGate', detail)),
    warnings: [],
  });
  if (!setting.gates.has(gasGate)) return refused(ALLOCATION_FAULTS.unknownGate, quote(gasGate));

  // A gate that changes hands may go by either network on any of the month's rows.
  const networks = distinct(setting.onDay.flatMap(({ gates }) => gates.get(gasGate)?.network ?? []));
  const detail = `${gasGate} is on ${networks.join(' and then ')}, not ${network}`;
  const faults = networks.includes(network ?? '')
    ? []
    : at(entries, fault(ALLOCATION_FAULTS.wrongNetwork, 'network', detail));
  const points = setting.allocatedAt.get(gasGate) ?? [];
  const trades = points.some((code) => setting.trading.get(code)?.some((each) => each.retailer === retailer));
  // Only GAS070 has no allocation group.
  if (!group) {
    const untraded = fault(ALLOCATION_FAULTS.billedWithoutTrading, 'gasGate', gasGate);
    return { faults, warnings: trades ? [] : at(entries.slice(0, 1), untraded) };
  }
  if (trades) return { faults, warnings: dayWarnings(setting, supplies, series, retailer) };
  const untraded =
    points.length > 0
      ? at(entries, fault(ALLOCATION_FAULTS.notTrading, 'gasGate', gasGate))
      : refused(ALLOCATION_FAULTS.directConnect, gasGate).faults;
  return { faults: [...faults, ...untraded], warnings: [] };
}

function dayWarnings(setting: Setting, supplies: Supplies, series: Series, retailer: string): Fault[] {
  const { gasGate, icp, entries } = series;
  const supply = { retailer, gasGate, icp };
  const [traded, contracts] = [new Set(supplies.tradingDays(supply)), supplies.match(supply)];
  const isMonthly = entries[0]?.[0] === WHOLE_MONTH;
  const rows = entries.flatMap(([day, ...rest]): Entry[] =>
    isMonthly
      ? (traded.size > 0 ? [...traded] : supplies.suppliedDays(supply)).map((index) => [index + 1, ...rest])
      : [[day, ...rest]],
  );
  const kindOf = ([day]: Entry): FaultKind | undefined => {
    if (!gateOn(setting, gasGate, day - 1)?.allocatedAt) return ALLOCATION_FAULTS.notInUse;
    if (contracts[day - 1]?.length !== 1) return ALLOCATION_FAULTS.daysWithoutContract;
    return traded.has(day - 1) ? undefined : ALLOCATION_FAULTS.daysWithoutTrading;
  };
  const doubtful = rows.filter((row) => kindOf(row) && hasGas(row));
  return [...groupBy(doubtful, kindOf)].flatMap(([kind, same]) => {
    const detail = `${icp ? `ICP ${icp} at ` : ''}${gasGate} on ${daysInWords(same)}`;
    return kind ? [{ ...fault(kind, isMonthly ? 'gasGate' : 'day', detail), line: same[0][4] }] : [];
  });
}
