import type { Fault } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import { STANDARD_PROFILES } from '../../../schemas/nz-gas/registry/reference.ts';
import { participantCodes, unknownValueFaults } from '../../core/reference/filters.ts';

/** The faults of a report's criteria that take codes from the reference data, other than the ICP's owners. */
export function unknownCodeFaults(criteria: object, refData: ReferenceData): Fault[] {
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
