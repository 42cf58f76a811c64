import { type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import type { Role } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { DISTRIBUTOR_ID_CUT_OFF } from '../../../schemas/nz-gas/registry/codes.ts';
import type { Values } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import {
  DEFAULT_METER_LOCATIONS,
  type MeterLocation,
  STANDARD_PROFILES,
} from '../../../schemas/nz-gas/registry/reference.ts';
import { holdsOn } from '../../core/time/dates.ts';
import { holdsRole } from '../roles.ts';

// Checks that register events and switch messages share.

export function roleFaults(
  refData: ReferenceData,
  on: IsoDate,
  role: Role,
  code: string,
  field: string,
): Fault[] {
  if (holdsRole(refData, code, role, on)) return [];
  return [fault(REGISTRY_FAULTS.wrongRole, field, `${code} has no ${role} role on ${on}`)];
}

export function profileFaults(refData: ReferenceData, on: IsoDate, retailer: string, code: string): Fault[] {
  const assigned = refData.profiles.some(
    (profile) => profile.code === code && profile.retailers.includes(retailer) && holdsOn(profile, on),
  );
  const allowed = assigned || STANDARD_PROFILES.includes(code);
  return when(!allowed, REGISTRY_FAULTS.profile, 'profileCode', quote(code));
}

export function meterLocationsOf({ meterLocations }: ReferenceData): MeterLocation[] {
  return meterLocations.length > 0 ? meterLocations : DEFAULT_METER_LOCATIONS;
}

export function meterLocationsOn(refData: ReferenceData, on: IsoDate): MeterLocation[] {
  return meterLocationsOf(refData).filter((location) => holdsOn(location, on));
}

export function meterLocationFaults(refData: ReferenceData, on: IsoDate, code: string): Fault[] {
  const known = meterLocationsOn(refData, on).some((location) => location.code === code);
  return known ? [] : [fault(REGISTRY_FAULTS.meterLocation, 'meterLocationCode', quote(code))];
}

export function addressFaults({ street, propertyName, suburb, town }: Values<'address'>): Fault[] {
  const { incompleteAddress } = REGISTRY_FAULTS;
  return [
    ...when(!street && !propertyName, incompleteAddress, 'street', 'it has no street or property name'),
    ...when(!suburb && !town, incompleteAddress, 'town', 'it has no suburb or town'),
  ];
}

/** Any two letters will do in a market whose operator has listed none. */
export function distributorIdFaults(refData: ReferenceData, on: IsoDate, icp: string): Fault[] {
  const id = icp.slice(10, 12);
  const listed = refData.staticCodes.filter(({ type }) => type === 'distributorId');
  const known = listed.some((entry) => entry.code.toUpperCase() === id && holdsOn(entry, on));
  const needed = listed.length > 0 && on > DISTRIBUTOR_ID_CUT_OFF;
  return when(needed && !known, REGISTRY_FAULTS.distributorId, 'icp', id);
}
