import type { IsoDate } from '../../../schemas/core/time.ts';
import { OWNER_ROLES, type OwnerRole } from '../../../schemas/nz-gas/notification/preferences.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { activeEvents, eventDates, ownerOn, valuesOn } from '../registry/history.ts';

export interface Affected {
  participant: string;
  role: OwnerRole;
}

/** An ICP's active events on either side of one change. */
export interface Sides {
  before: IcpEvent[];
  after: IcpEvent[];
}

/**
 * Section 3.9: an event concerns all who own the ICP from its date until the next of its type. The
 * event may itself change who they are, so the owners on both sides of the change count.
 */
export function affectedBy(event: IcpEvent, { before, after }: Sides): Affected[] {
  const own = after.some(({ number }) => number === event.number) ? after : before;
  const until = activeEvents(own, event.type).find(({ eventDate }) => eventDate > event.eventDate)?.eventDate;
  const isWithin = (date: IsoDate): boolean => date > event.eventDate && (!until || date < until);
  // DM-020 rule 10: once the ICP is uplifted, an expected retailer hears no more.
  const uplifted = activeEvents(after, 'retailer').length > 0;

  return [before, after].flatMap((history) =>
    [event.eventDate, ...eventDates(history).filter(isWithin)].flatMap((on) =>
      OWNER_ROLES.flatMap((role) => {
        const expects = role === 'retailer' && !uplifted;
        const participant =
          ownerOn(history, role, on) ??
          (expects ? valuesOn(history, 'network', on)?.expectedRetailer : undefined);
        return participant ? [{ participant, role }] : [];
      }),
    ),
  );
}
