import type { IsoDate } from '../../../schemas/core/time.ts';
import { NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import type { AuditStamp, IcpEvent, Values } from '../../../schemas/nz-gas/registry/events.ts';
import { activeEvents, enter, valuesOn } from './history.ts';

/** MM-010 rule 7 */
export function isTimeOfUse({ loggerOwner, correctorOwner }: Values<'metering'>): boolean {
  return loggerOwner !== NO_OWNER || correctorOwner !== NO_OWNER;
}

export function networkPressureOn(history: IcpEvent[], on: IsoDate): string | undefined {
  return valuesOn(history, 'network', on)?.networkPressure?.toFixed(2);
}

/** DM-020 rule 6: a metering event at network pressure is replaced when the pressure on its date changes. */
export function withNetworkPressure(before: IcpEvent[], after: IcpEvent[], stamp: AuditStamp): IcpEvent[] {
  return activeEvents(after, 'metering').reduce((history, event) => {
    const meterPressure = networkPressureOn(after, event.eventDate);
    if (!followsNetwork(event.values) || meterPressure === networkPressureOn(before, event.eventDate))
      return history;
    return enter(history, withCurrentPressure(event, after), stamp);
  }, after);
}

/** A copy of old metering may hold a network pressure that has since been corrected. */
export function withCurrentPressure<E extends IcpEvent>(event: E, history: IcpEvent[]): E {
  if (event.type !== 'metering' || !followsNetwork(event.values)) return event;
  return {
    ...event,
    values: { ...event.values, meterPressure: networkPressureOn(history, event.eventDate) },
  };
}

function followsNetwork(values: Values<'metering'>): boolean {
  return values.atNetworkPressure === 'Y' && !isTimeOfUse(values);
}
