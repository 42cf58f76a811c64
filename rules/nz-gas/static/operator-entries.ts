import { type Checked, type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Participant } from '../../../schemas/core/participants.ts';
import type { ReferenceData, ReferenceLists } from '../../../schemas/core/reference.ts';
import type { IsoDate, Period } from '../../../schemas/core/time.ts';
import { validate } from '../../../schemas/core/validate.ts';
import type { GasGate } from '../../../schemas/nz-gas/registry/reference.ts';
import { EQUIPMENT_ROLES } from '../../../schemas/nz-gas/roles.ts';
import { STATIC_FAULTS } from '../../../schemas/nz-gas/static/faults.ts';
import type { ENTRY_KEYS, OperatorList } from '../../../schemas/nz-gas/static/tables.ts';
import { replaceEntries } from '../../core/reference/check.ts';
import { completerOf } from '../../core/reference/corrections.ts';
import { keyOf } from '../../core/reference/merge.ts';
import { laterOf, overlap } from '../../core/time/dates.ts';
import { NZ_LISTS } from '../reference.ts';
import { meterLocationsOf, roleFaults } from '../registry/reference-checks.ts';
import { roleEntriesOf } from '../roles.ts';
import { overlapFaults } from './entry-checks.ts';

// SD-010, SD-020 and SD-060 ask more of an entry than `market.json` does, which serves other markets too.

/** Adds an entry to one of the operator's tables, or corrects the one with its key. */
export function putEntry(
  current: ReferenceData,
  list: OperatorList,
  input: unknown,
  today: IsoDate,
  lists: ReferenceLists = NZ_LISTS,
): Checked<{ refData: ReferenceData; key: string }> {
  const before = withStandingEntries(current, list);
  const parsed = validate(NZ_LISTS[list].entry, completerOf(NZ_LISTS[list], before[list])(input));
  if (!parsed.ok) return parsed;
  const entry = parsed.value;
  const key = keyOf(NZ_LISTS[list], entry);
  const was = before[list].find((other) => keyOf(NZ_LISTS[list], other) === key);
  const amended = replaceEntries(lists, before, { [list]: [entry] });
  const isParticipant = list === 'participants';
  const faults = isParticipant
    ? participantFaults(entry as Participant)
    : missing(entry, was ? [] : ['from']);
  if (list === 'gasGates')
    faults.push(...gateFaults(entry as GasGate, was as GasGate | undefined, before, today));
  if (list === 'meterLocations') {
    const ranges = before.meterLocations.filter(({ code }) => code === entry.code);
    faults.push(...overlapFaults(entry, ranges));
  }
  if (amended.ok && faults.length === 0) return { ok: true, value: { refData: amended.value, key } };
  const ofAnyEntry = (amended.ok ? [] : amended.faults).map((found) => ({
    ...found,
    field: found.field?.replace(`${list}[0].`, '') ?? null,
  }));
  return { ok: false, faults: [...ofAnyEntry, ...faults] };
}

/** SD-020 requirement 1. Events that have the code keep it. */
export function deleteEntry(
  current: ReferenceData,
  list: keyof typeof ENTRY_KEYS,
  named: object,
): Checked<ReferenceData> {
  const before = withStandingEntries(current, list);
  const key = keyOf(NZ_LISTS[list], named);
  const kept = before[list].filter((entry) => keyOf(NZ_LISTS[list], entry) !== key);
  if (kept.length < before[list].length) return { ok: true, value: { ...before, [list]: kept } };
  return { ok: false, faults: [fault(STATIC_FAULTS.noSuchEntry, 'from', key.trim())] };
}

/** Linepack's own meter locations serve only while none is listed, and must not vanish when one is added. */
function withStandingEntries(refData: ReferenceData, list: OperatorList): ReferenceData {
  return list === 'meterLocations' ? { ...refData, meterLocations: meterLocationsOf(refData) } : refData;
}

function missing<T extends Period>(entry: T, fields: (keyof T & string)[]): Fault[] {
  return fields.flatMap((field) => when(entry[field] === undefined, GENERAL_FAULTS.missing, field));
}

function gateFaults(
  gate: GasGate,
  was: GasGate | undefined,
  refData: ReferenceData,
  today: IsoDate,
): Fault[] {
  const { code, network, from = today, to } = gate;
  if (was && was.network !== network) return [fault(STATIC_FAULTS.gateTaken, 'network', was.network)];
  const ranges = refData.gasGates.filter((other) => other.code === code && other.network === network);
  if (was) return overlapFaults(gate, ranges);
  const nearestDay = to && to < today ? to : laterOf(from, today);
  return [
    ...missing(gate, ['noticeDate']),
    ...roleFaults(refData, nearestDay, 'distributor', network, 'network'),
    ...overlapFaults(gate, ranges),
  ];
}

function participantFaults(participant: Participant): Fault[] {
  const { fileCertified } = participant;
  const roles = roleEntriesOf(participant);
  const equipmentOnly =
    roles.length > 0 && roles.every(({ role }) => EQUIPMENT_ROLES.some((owner) => owner === role));
  const alsoViews = roles.some(
    (viewer) =>
      viewer.role === 'viewer' && roles.some((other) => other.role !== 'viewer' && overlap(viewer, other)),
  );
  return [
    ...missing(
      participant,
      equipmentOnly ? [] : ['phone', 'physicalAddress', 'email', 'from', 'fileCertified'],
    ),
    ...missing(participant, fileCertified ? ['ftpUserName'] : []),
    ...(alsoViews ? [fault(STATIC_FAULTS.viewerAlone, 'roles')] : []),
  ];
}
