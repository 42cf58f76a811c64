import { type Fault, type FaultKind, fault, quote } from '../../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/general-faults.ts';
import { scaled } from '../../../schemas/nz-allocation/energy.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-allocation/faults.ts';
import type { ReadingFrequency, Series, Submission } from '../../../schemas/nz-allocation/submissions.ts';
import { listed } from '../../files/listed.ts';
import { checksumFaults } from '../../nz-registry/checksum.ts';
import { overlap } from '../../time/dates.ts';
import { spanOf } from '../../time/months.ts';
import { percentOf } from '../arithmetic.ts';
import { allocatedGates, gateOfWeldedPoint, retailersAt, type Setting } from '../setting.ts';

export interface Findings {
  /** Any one of these refuses the whole submission. */
  faults: Fault[];
  warnings: Fault[];
}

const PROFILE_FOR = { 1: /^XTOU$/, 2: /^XTOU$/, 3: /^S/, 4: /^/, 5: /^D/, 6: /^/ };

/** Holds a submission against the month's reference data. `tso` is the sender, when it is one. */
export function checkSubmission(setting: Setting, submission: Submission, tso: string | null): Findings {
  const { type, retailer, series, frequency } = submission;
  const found = series.map((each) =>
    retailer === null ? checkInjection(setting, each, tso) : checkSeries(setting, each, retailer),
  );
  const faults = [
    ...submission.faults,
    ...(retailer === null ? [] : retailerFaults(setting, retailer)),
    ...(frequency ? percentageFaults(frequency) : []),
    ...found.flatMap((each) => each.faults),
  ];
  const warnings = [
    ...found.flatMap((each) => each.warnings),
    ...(type === 'GAS070' ? unbilled(setting, submission) : []),
  ];
  return { faults: listed(faults), warnings: listed(warnings) };
}

function checkInjection(setting: Setting, { gasGate, file, line }: Series, tso: string | null): Findings {
  const gate = gateOfWeldedPoint(setting, gasGate);
  const of = (kind: FaultKind): Fault[] => [{ ...fault(kind, 'weldedPoint', quote(gasGate)), file, line }];
  if (!gate) return { faults: of(ALLOCATION_FAULTS.unknownGate), warnings: [] };
  return {
    faults: tso && gate.tso && gate.tso !== tso ? of(ALLOCATION_FAULTS.otherTsosGate) : [],
    warnings: gate.metered ? [] : of(ALLOCATION_FAULTS.injectionUnused),
  };
}

function checkSeries(setting: Setting, series: Series, retailer: string): Findings {
  const { gasGate, network, group, icp, entries } = series;
  const gate = setting.gates.get(gasGate);
  const faults = profileFaults(setting, series, retailer);
  const warnings =
    icp && checksumFaults(icp).length > 0 ? [fault(ALLOCATION_FAULTS.doubtfulIcp, 'icp', icp)] : [];
  if (!gate) faults.push(fault(ALLOCATION_FAULTS.unknownGate, 'gasGate', quote(gasGate)));
  else {
    if (network !== gate.network) {
      faults.push(
        fault(ALLOCATION_FAULTS.wrongNetwork, 'network', `${gasGate} is on ${gate.network}, not ${network}`),
      );
    }
    const trades = setting.trading.get(gate.allocatedAt ?? '')?.some((entry) => entry.retailer === retailer);
    const untraded = gate.allocatedAt ? ALLOCATION_FAULTS.notTrading : ALLOCATION_FAULTS.directConnect;
    // Only GAS070 has no allocation group.
    if (!trades && group) faults.push(fault(untraded, 'gasGate', gasGate));
    if (!trades && !group) warnings.push(fault(ALLOCATION_FAULTS.billedWithoutTrading, 'gasGate', gasGate));
  }
  const lines = entries.map(([, , , , line]) => line);
  return {
    faults: faults.flatMap((each) => lines.map((line) => ({ ...each, line }))),
    warnings: warnings.map((each) => ({ ...each, line: lines[0] })),
  };
}

function profileFaults({ market, period }: Setting, { group, profile }: Series, retailer: string): Fault[] {
  if (!group || !profile) return [];
  const approved =
    profile === 'XTOU' ||
    market.profiles.some(
      (each) => each.code === profile && each.retailers.includes(retailer) && overlap(each, spanOf(period)),
    );
  if (approved && PROFILE_FOR[group].test(profile)) return [];
  return [fault(ALLOCATION_FAULTS.wrongProfile, 'profile', `${quote(profile)} in group ${group}`)];
}

function retailerFaults({ market, period }: Setting, retailer: string): Fault[] {
  const roles = market.participants.find(({ code }) => code === retailer)?.roles ?? [];
  if (roles.some((held) => held.role === 'retailer' && overlap(held, spanOf(period)))) return [];
  return [fault(GENERAL_FAULTS.unknownReference, 'retailer', `${retailer} was not a retailer in ${period}`)];
}

function percentageFaults(frequency: ReadingFrequency & { line?: number }): Fault[] {
  return (['fourMonth', 'twelveMonth'] as const).flatMap((span) => {
    const [read, installations] = [frequency[`${span}Read`], frequency[`${span}Installations`]];
    const [given, due] = [frequency[`${span}Percent`], percentOf(BigInt(read), BigInt(installations))];
    if (installations === 0 || scaled(given, 2) === scaled(due, 2)) return [];
    const detail = `${read} of ${installations} is ${due}, not ${given}`;
    return [{ ...fault(ALLOCATION_FAULTS.wrongPercentage, `${span}Percent`, detail), line: frequency.line }];
  });
}

function unbilled(setting: Setting, { retailer, series }: Submission): Fault[] {
  const billed = new Set(series.map(({ gasGate }) => setting.gates.get(gasGate)?.allocatedAt));
  return allocatedGates(setting)
    .filter(({ code }) => !billed.has(code) && retailersAt(setting, code).includes(retailer ?? ''))
    .map(({ code }) => fault(ALLOCATION_FAULTS.notBilled, 'gasGate', code));
}
