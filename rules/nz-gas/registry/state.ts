import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import type { IcpEvent, Values } from '../../../schemas/nz-gas/registry/events.ts';
import { activeEvents, ownerOn, valuesOn } from './history.ts';
import { isTimeOfUse } from './pressure.ts';

export type IcpState = Omit<IcpView, 'icp' | 'switchInProgress' | 'switchStage'>;

export function createdOn(history: IcpEvent[]): IsoDate | undefined {
  return activeEvents(history, 'network')[0]?.eventDate;
}

/** The flags that the registry derives from who owns the equipment (MM-010). */
export function meterFlags(values: Values<'metering'>): Record<'touMeter' | 'advancedMeter', 'Y' | 'N'> {
  return {
    touMeter: isTimeOfUse(values) ? 'Y' : 'N',
    advancedMeter: values.advancedMeterOwner === NO_OWNER ? 'N' : 'Y',
  };
}

export function meterPressureOf(
  metering: Values<'metering'>,
  network: Values<'network'> | undefined,
): string | undefined {
  return metering.atNetworkPressure === 'Y' ? network?.networkPressure?.toFixed(2) : metering.meterPressure;
}

/** The metering on a date, with the values that the registry derives. */
export function meteringOn(history: IcpEvent[], date: IsoDate): IcpState['metering'] {
  const metering = valuesOn(history, 'metering', date);
  if (!metering) return null;
  const meterPressure = meterPressureOf(metering, valuesOn(history, 'network', date));
  return { ...metering, meterPressure, ...meterFlags(metering) };
}

/** Everything the register says of an ICP on a date, or null if it did not exist then. */
export function stateOn(history: IcpEvent[], on: IsoDate): IcpState | null {
  const network = valuesOn(history, 'network', on);
  if (!network) return null;
  const status = valuesOn(history, 'status', on);
  const retail = valuesOn(history, 'retailer', on);
  return {
    on,
    createdOn: createdOn(history) ?? on,
    status: status?.status ?? null,
    connectionStatus: status?.connectionStatus ?? null,
    retailer: retail?.retailer ?? null,
    distributor: network.distributor,
    meterOwner: ownerOn(history, 'meterOwner', on) ?? null,
    gasGate: network.gasGate ?? null,
    allocationGroup: retail?.allocationGroup ?? null,
    profileCode: retail?.profileCode ?? null,
    network,
    pricing: valuesOn(history, 'pricing', on) ?? null,
    address: valuesOn(history, 'address', on) ?? null,
    metering: meteringOn(history, on),
  };
}
