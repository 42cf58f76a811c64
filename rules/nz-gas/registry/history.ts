import type { Received } from '../../../schemas/core/messages.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { OwnerRole } from '../../../schemas/nz-gas/notification/preferences.ts';
import type {
  AuditStamp,
  EventOf,
  EventType,
  IcpEvent,
  NewEvent,
  Placeholder,
  Values,
  VisibleEvent,
} from '../../../schemas/nz-gas/registry/events.ts';
import { distinct } from '../../core/lists.ts';

// An ICP's history is all its events in order of entry, the replaced and reversed among them.
// Their numbers rise, but an imported history may lack any of them, even the first.

/** The placeholder retailer is never shown, reported or notified (section 3.12). */
export function isVisible(event: IcpEvent): event is VisibleEvent {
  return event.type !== 'placeholder';
}

/** The active events of one type, earliest date first. */
export function activeEvents<T extends EventType>(history: IcpEvent[], type: T): EventOf<T>[] {
  return history
    .filter((event): event is EventOf<T> => event.type === type && event.state === 'active')
    .sort((a, b) => a.eventDate.localeCompare(b.eventDate));
}

/** An event applies from the start of its date until the next of its type (section 3.4). */
function eventOn<T extends EventType>(history: IcpEvent[], type: T, date: IsoDate): EventOf<T> | undefined {
  let found: IcpEvent | undefined;
  for (const event of history) {
    const applies = event.type === type && event.state === 'active' && event.eventDate <= date;
    if (applies && (!found || event.eventDate > found.eventDate)) found = event;
  }
  return found as EventOf<T> | undefined;
}

/** The one active event of a type and date (section 3.7 rule 8). */
export function eventDated<T extends EventType>(
  history: IcpEvent[],
  type: T,
  date: IsoDate,
): EventOf<T> | undefined {
  const event = eventOn(history, type, date);
  return event?.eventDate === date ? event : undefined;
}

export function valuesOn<T extends EventType>(
  history: IcpEvent[],
  type: T,
  date: IsoDate,
): Values<T> | undefined {
  return eventOn(history, type, date)?.values as Values<T> | undefined;
}

/** Who sent a message, when and how (3.7 rules 13 to 15). `user` is the sender's logon, if it has one. */
export function stampOf({ sender, receivedAt, file }: Received, user = sender): AuditStamp {
  const stamp = { by: sender, at: receivedAt.toISOString() };
  return file ? { ...stamp, method: 'file', fileName: file.name } : { ...stamp, method: 'online', user };
}

/** Enters an event, which replaces any of the same type and date (section 3.7 rule 7), or the one given. */
export function enter(
  history: IcpEvent[],
  event: NewEvent | Placeholder,
  stamp: AuditStamp,
  rival: IcpEvent | undefined = eventDated(history, event.type, event.eventDate),
): IcpEvent[] {
  const number = (history.at(-1)?.number ?? 0) + 1;
  const kept = history.map(
    (each): IcpEvent =>
      each === rival ? { ...each, state: 'replaced', ended: stamp, replacedBy: number } : each,
  );
  return [...kept, { ...event, number, state: 'active', created: stamp, ended: null, replacedBy: null }];
}

/** Reverses the active events that match. They stay in the history (rule 9). */
export function reverse(
  history: IcpEvent[],
  matches: (event: IcpEvent) => boolean,
  stamp: AuditStamp,
): IcpEvent[] {
  return history.map((each) =>
    each.state === 'active' && matches(each) ? { ...each, state: 'reversed', ended: stamp } : each,
  );
}

/** The date from which the latest retailer has held the ICP without a break. */
export function heldSince(history: IcpEvent[]): IsoDate | undefined {
  const events = activeEvents(history, 'retailer');
  const holder = events.at(-1)?.values.retailer;
  return events[events.findLastIndex(({ values }) => values.retailer !== holder) + 1]?.eventDate;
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
  return distinct(active.map(({ eventDate }) => eventDate)).sort();
}
