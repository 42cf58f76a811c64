import { DEFAULT_RELEASE, type GasZone, Timers } from '../../../schemas/au-gas/registry/reference.ts';
import { REGIONS, type Region } from '../../../schemas/au-gas/registry/regions.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { holdsOn, inForce } from '../../core/time/dates.ts';

/** One Australian market's part of the reference data. */
export interface RegionData {
  refData: ReferenceData;
  region: Region;
}

function gatewayOf(
  { refData, region }: RegionData,
  code: string,
): ReferenceData['gateways'][number] | undefined {
  return refData.gateways.find((each) => each.region === region && each.participant === code);
}

export function gboIdOf(regionData: RegionData, code: string): string {
  return code === OPERATOR
    ? REGIONS[regionData.region].operator
    : (gatewayOf(regionData, code)?.gboId ?? code);
}

/** The participant that goes by a GBO id, or by its own code. */
export function participantOf({ refData, region }: RegionData, gboId: string): string | undefined {
  const gateway = refData.gateways.find((each) => each.region === region && each.gboId === gboId);
  return gateway?.participant ?? refData.participants.find(({ code }) => code === gboId)?.code;
}

export function releaseOf(regionData: RegionData, code: string): string {
  return gatewayOf(regionData, code)?.release ?? DEFAULT_RELEASE;
}

export function isSuspended({ refData, region }: RegionData, code: string, day: IsoDate): boolean {
  return refData.suspensions.some(
    (each) => each.region === region && each.participant === code && holdsOn(each, day),
  );
}

export function zoneOn({ refData, region }: RegionData, code: string, day: IsoDate): GasZone | undefined {
  return inForce(
    refData.gasZones.filter((each) => each.region === region && each.code === code),
    day,
  );
}

export function hasShipper(
  { refData, region }: RegionData,
  retailer: string,
  gasZone: string,
  day: IsoDate,
): boolean {
  const contracts = refData.shipperContracts.filter(
    (each) => each.region === region && gasZone.startsWith(each.subNetwork),
  );
  return contracts.length === 0 || contracts.some((each) => each.retailer === retailer && holdsOn(each, day));
}

const STANDARD_TIMERS = Timers.parse({});

export function timersOn({ refData, region }: RegionData, day: IsoDate): Timers {
  return (
    inForce(
      refData.timers.filter((each) => each.region === region),
      day,
    ) ?? STANDARD_TIMERS
  );
}
