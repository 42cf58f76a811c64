import { scaled } from '../../../../schemas/core/decimals.ts';
import { type Fault, fault, quote } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import { ALLOCATION_FAULTS } from '../../../../schemas/nz-gas/allocation/faults.ts';
import type {
  ReadingFrequency,
  Series,
  Submission,
} from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { listed } from '../../../core/files/listed.ts';
import { percentOf } from '../../../core/quantities.ts';
import { overlap } from '../../../core/time/dates.ts';
import { spanOf } from '../../../core/time/months.ts';
import { checksumFaults } from '../../registry/checksum.ts';
import { heldRoleIn } from '../../roles.ts';
import { allocatedGates, retailersAt, type Setting } from '../setting.ts';
import { type Supplies, suppliesIn } from '../supply.ts';
import { checkInjection, checkSupply, type Findings } from './check-days.ts';

const PROFILE_FOR = { 1: /^XTOU$/, 2: /^XTOU$/, 3: /^S/, 4: /^/, 5: /^D/, 6: /^/ };

/** Holds a submission against the month's reference data. `tso` is the sender, when it is one. */
export function checkSubmission(setting: Setting, submission: Submission, tso: string | null): Findings {
  const { type, retailer, series, frequency } = submission;
  const supplies = suppliesIn(setting);
  const found = series.map((each) =>
    retailer === null ? checkInjection(setting, each, tso) : checkSeries(setting, supplies, each, retailer),
  );
  const ofRole = retailer === null ? tsoFaults(setting, tso) : retailerFaults(setting, retailer);
  const faults = [
    ...submission.faults,
    ...ofRole,
    ...(frequency ? percentageFaults(frequency) : []),
    // A party with no role trades nowhere, which need not be said of each row.
    ...found
      .flatMap((each) => each.faults)
      .filter(({ code }) => ofRole.length === 0 || code !== ALLOCATION_FAULTS.notTrading.code),
  ];
  const warnings = [
    ...found.flatMap((each) => each.warnings),
    ...(type === 'GAS070' ? unbilled(setting, submission) : []),
  ];
  return { faults: listed(faults), warnings: listed(warnings) };
}

function checkSeries(setting: Setting, supplies: Supplies, series: Series, retailer: string): Findings {
  const { icp, entries } = series;
  const { faults, warnings } = checkSupply(setting, supplies, series, retailer);
  const lines = entries.map(([, , , , line]) => line);
  const ofProfile = profileFaults(setting, series, retailer).flatMap((each) =>
    lines.map((line) => ({ ...each, line })),
  );
  const ofIcp =
    icp && checksumFaults(icp).length > 0
      ? [{ ...fault(ALLOCATION_FAULTS.doubtfulIcp, 'icp', icp), line: lines[0] }]
      : [];
  return { faults: [...ofProfile, ...faults], warnings: [...ofIcp, ...warnings] };
}

function profileFaults({ refData, period }: Setting, { group, profile }: Series, retailer: string): Fault[] {
  if (!group || !profile) return [];
  const approved =
    profile === 'XTOU' ||
    refData.profiles.some(
      (each) => each.code === profile && each.retailers.includes(retailer) && overlap(each, spanOf(period)),
    );
  if (approved && PROFILE_FOR[group].test(profile)) return [];
  return [fault(ALLOCATION_FAULTS.wrongProfile, 'profile', `${quote(profile)} in group ${group}`)];
}

function retailerFaults({ refData, period }: Setting, retailer: string): Fault[] {
  if (heldRoleIn(refData, retailer, 'retailer', period)) return [];
  return [fault(GENERAL_FAULTS.unknownReference, 'retailer', `${retailer} was not a retailer in ${period}`)];
}

function tsoFaults({ refData, period }: Setting, tso: string | null): Fault[] {
  if (!tso || heldRoleIn(refData, tso, 'tso', period)) return [];
  return [fault(GENERAL_FAULTS.forbidden, null, `${tso} was not a transmission system owner in ${period}`)];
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
  const billed = new Set(series.flatMap(({ gasGate }) => setting.allocatedAt.get(gasGate) ?? []));
  return allocatedGates(setting)
    .filter(({ code }) => !billed.has(code) && retailersAt(setting, code).includes(retailer ?? ''))
    .map(({ code }) => fault(ALLOCATION_FAULTS.notBilled, 'gasGate', code));
}
