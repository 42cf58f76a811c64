import type { IsoDate } from '../../../schemas/core/time.ts';
import type { OwnerRole } from '../../../schemas/nz-gas/notification/preferences.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { distinct } from '../../core/lists.ts';
import { activeEvents, valuesOn } from './history.ts';

/** Before the uplift there is no retailer, and the meter owner is the one that appointed itself (MU-010). */
export function ownerOn(history: IcpEvent[], role: OwnerRole, on: IsoDate): string | undefined {
  if (role === 'distributor') return valuesOn(history, 'network', on)?.distributor;
  const retail = valuesOn(history, 'retailer', on);
  if (role === 'retailer') return retail?.retailer;
  return (retail ?? valuesOn(history, 'placeholder', on))?.meterOwner;
}

/** The day on which a retailer first took the ICP (RA-010). */
export function upliftedOn(history: IcpEvent[]): IsoDate | undefined {
  return activeEvents(history, 'retailer')[0]?.eventDate;
}

/** The dates on which anything about the ICP changes, earliest first. */
export function eventDates(history: IcpEvent[]): IsoDate[] {
  const active = history.filter(({ state }) => state === 'active');
  return distinct(active.map(({ eventDate }) => eventDate)).sort();
}
