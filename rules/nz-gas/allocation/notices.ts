import { type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Caller, Role } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { Period } from '../../../schemas/core/time.ts';
import { ALLOCATION_FAULTS } from '../../../schemas/nz-gas/allocation/faults.ts';
import type { Contract } from '../../../schemas/nz-gas/allocation/reference.ts';
import { overlap } from '../../core/time/dates.ts';
import { rolesWithin } from '../roles.ts';

/**
 * GAS020: a retailer gives notice only of itself, and a transmission system owner only of its own
 * system. One whose role has ended may still correct the entries of its time.
 */
export function noticeFaults(
  refData: ReferenceData,
  notice: Partial<ReferenceData>,
  { code, roles }: Caller,
): Fault[] {
  const held = (role: Role, entry: Period): boolean =>
    roles.includes(role) || rolesWithin(refData, code, entry).includes(role);
  const asRetailer = (entry: Period & { retailer: string }): boolean =>
    entry.retailer === code && held('retailer', entry);
  const asTso = (entry: Period & { tso: string }): boolean => entry.tso === code && held('tso', entry);
  // A gate that changes hands is each owner's to name for its own days, but not over the other's entry.
  const namesOwnGate = (entry: ReferenceData['weldedPoints'][number]): boolean => {
    const dated = refData.gasGates.filter((gate) => gate.code === entry.gasGate);
    const stored = refData.weldedPoints.find(
      ({ gasGate, from }) => gasGate === entry.gasGate && from === entry.from,
    );
    if (dated.every(({ tso }) => tso === code)) return true;
    return (stored?.tso ?? code) === code && dated.some((gate) => gate.tso === code && overlap(gate, entry));
  };
  const own = {
    trading: notice.trading?.map(asRetailer),
    contracts: notice.contracts?.map(asRetailer),
    consents: notice.consents?.map(asRetailer),
    weldedPoints: notice.weldedPoints?.map((entry) => asTso(entry) && namesOwnGate(entry)),
    shippers: notice.shippers?.map(asTso),
  };
  return Object.entries(own).flatMap(([list, entries = []]) =>
    entries.flatMap((isOwn, index) =>
      isOwn ? [] : [fault(GENERAL_FAULTS.wrongSender, `${list}[${index}]`, `it is not ${code}’s to give`)],
    ),
  );
}

/** The notice's contracts that would leave consumption with two to match, and so stop every retailer's run. */
export function rivalContractFaults(
  amended: ReferenceData,
  notice: Pick<ReferenceData, 'contracts'>,
): Fault[] {
  const covered = ({ level, gasGates = [], icps = [] }: Contract): string[] =>
    level === 'default' ? [level] : [...gasGates, ...icps];
  return notice.contracts.flatMap((given, index) => {
    const own = new Set(covered(given));
    const alike = amended.contracts.filter(
      ({ id, retailer, tso }) => id !== given.id && retailer === given.retailer && tso === given.tso,
    );
    const rival = alike.find(
      (other) => overlap(other, given) && covered(other).some((what) => own.has(what)),
    );
    return rival ? [fault(ALLOCATION_FAULTS.rivalContract, `contracts[${index}]`, rival.id)] : [];
  });
}

/** GAM010 requirement 2: the entries that name a participant, for it to check. */
export function entriesAbout(refData: ReferenceData, code: string): Partial<ReferenceData> {
  const naming = <T extends object>(entries: T[]): T[] =>
    entries.filter((entry) => Object.values(entry).flat().includes(code));
  return {
    participants: refData.participants.filter((participant) => participant.code === code),
    gasGates: naming(refData.gasGates),
    profiles: naming(refData.profiles),
    trading: naming(refData.trading),
    contracts: naming(refData.contracts),
    consents: naming(refData.consents),
    weldedPoints: naming(refData.weldedPoints),
    shippers: naming(refData.shippers),
  };
}
