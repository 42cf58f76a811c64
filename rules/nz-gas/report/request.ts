import { type Checked, type Fault, fault, unlessFaulty, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import { STANDARD_PROFILES } from '../../../schemas/nz-gas/registry/reference.ts';
import { REPORT_FAULTS } from '../../../schemas/nz-gas/report/faults.ts';
import { OWNERS } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import {
  participantCodes,
  unknownParticipantFaults,
  unknownValueFaults,
} from '../../core/reference/filters.ts';
import { oversees } from '../../core/reference/participants.ts';
import { rolesOn, withFormerRoles } from '../roles.ts';
import { listsEveryIcp } from './icp-list.ts';
import type { Setting } from './run.ts';

const NAMING_PARTICIPANTS = [...OWNERS, 'expectedRetailer', 'participant'] as const;

/** The criteria that several reports share. */
export type Asked = Period & { [K in (typeof NAMING_PARTICIPANTS)[number]]?: string[] | undefined };

/** These run for today unless they are given dates. */
const OF_TODAY = ['PR-010', 'PR-060'];

/** Holds well-formed criteria against who asks and when, and gives those that the report is run with. */
export function checkRequest(name: ReportName, asked: Asked, setting: Setting): Checked<object> {
  const { caller, refData, today } = setting;
  const { code, ownOnly, onDemand = [] } = REGISTRY_REPORTS[name];
  if (!onDemand.some((role) => rolesFor(asked, setting).includes(role))) {
    const detail = `it needs the role ${onDemand.join(' or ')}, today or on both its dates`;
    return { ok: false, faults: [fault(GENERAL_FAULTS.forbidden, null, detail)] };
  }
  const own = oversees(caller) ? undefined : ownOnly;
  // PR-010 footnote 2
  const anyExpected = listsEveryIcp(caller) || caller.roles.includes('distributor');
  const faults = NAMING_PARTICIPANTS.flatMap((key) =>
    (asked[key] ?? []).slice(0, refData.participants.length + 1).flatMap((named) => {
      if (named !== caller.code && (key === own || (key === 'expectedRetailer' && !anyExpected)))
        return fault(REPORT_FAULTS.othersData, key, named);
      return unknownParticipantFaults(refData, { [key]: named });
    }),
  );
  faults.push(...unknownCodeFaults(asked, refData));
  faults.push(...dateFaults(OF_TODAY.includes(code) ? { from: today, ...asked } : asked, code, today));
  return unlessFaulty(faults, own ? { ...asked, [own]: [caller.code] } : asked);
}

/** Today's roles, and any trading role that the caller held on both of the dates that it asks about. */
function rolesFor({ from, to }: Period, { caller, refData, today }: Setting): Caller['roles'] {
  const heldOn = (date: string | undefined): Caller['roles'] =>
    date ? rolesOn(refData, caller.code, date) : [];
  return withFormerRoles(refData, caller, today).roles.filter(
    (role) => caller.roles.includes(role) || (heldOn(from).includes(role) && heldOn(to).includes(role)),
  );
}

function dateFaults({ from, to }: Period, code: string, today: string): Fault[] {
  if (from && to && to < from) return [fault(REPORT_FAULTS.datesReversed, 'to', `${to} is before ${from}`)];
  return when(from && from > today && OF_TODAY.includes(code), REPORT_FAULTS.futureStart, 'from', from);
}

/** The faults of a report's criteria that take codes from the reference data, other than the ICP's owners. */
function unknownCodeFaults(criteria: object, refData: ReferenceData): Fault[] {
  const equipmentOwners = [NO_OWNER, ...participantCodes(refData)];
  const valid = {
    gasGate: refData.gasGates.map(({ code }) => code),
    profileCode: [...STANDARD_PROFILES, ...refData.profiles.map(({ code }) => code)],
    loggerOwner: equipmentOwners,
    correctorOwner: equipmentOwners,
    telemetryOwner: equipmentOwners,
    advancedMeterOwner: equipmentOwners,
  };
  const given = criteria as Record<string, string[] | undefined>;
  return Object.entries(valid).flatMap(([field, codes]) => unknownValueFaults(field, given[field], codes));
}
