import { OWNER_ROLES, type OwnerRole } from '../../schemas/nz-notification/preferences.ts';
import type { IcpEvent } from '../../schemas/nz-registry/events.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { addDays } from '../time/dates.ts';
import { activeEvents, valuesOn } from './history.ts';

export { OWNER_ROLES, type OwnerRole };

export interface Period {
  owner: string;
  from: IsoDate;
  /** Its last day, or null while it runs. */
  to: IsoDate | null;
}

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
  return [...new Set(active.map(({ eventDate }) => eventDate))].sort();
}

/** A role's periods of ownership, earliest first. Each ends the day before the next begins. */
export function periodsOf(history: IcpEvent[], role: OwnerRole): Period[] {
  const starts = eventDates(history)
    .map((from) => ({ owner: ownerOn(history, role, from), from }))
    .filter(({ owner }, index, all) => owner !== all[index - 1]?.owner);
  return starts.flatMap(({ owner, from }, index) => {
    const next = starts[index + 1];
    return owner ? [{ owner, from, to: next ? addDays(next.from, -1) : null }] : [];
  });
}
