import type { AuditStamp, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { activeEvents, enter, eventDated, reverse, upliftedOn } from './history.ts';

const USER_REFERENCE = 'Created by MeterOwner assignment';

export function meteringBeforeUplift(history: IcpEvent[]): IcpEvent[] {
  const uplift = upliftedOn(history);
  return activeEvents(history, 'metering').filter(({ eventDate }) => !uplift || eventDate < uplift);
}

/** A placeholder goes with its metering event (MU-010 rule 6), or when an uplift covers its date (RA-010 rule 9). */
export function withoutSpentPlaceholders(history: IcpEvent[], stamp: AuditStamp): IcpEvent[] {
  const supported = meteringBeforeUplift(history);
  const spent = ({ type, eventDate, owner }: IcpEvent): boolean =>
    type === 'placeholder' && !supported.some((each) => each.eventDate === eventDate && each.owner === owner);
  return reverse(history, spent, stamp);
}

/** MU-010 rule 2: each metering event before the uplift has a placeholder of its date. */
export function withPlaceholders(history: IcpEvent[], stamp: AuditStamp): IcpEvent[] {
  return meteringBeforeUplift(history).reduce(
    (events, { eventDate, owner }) => {
      if (eventDated(events, 'placeholder', eventDate)) return events;
      const values = { meterOwner: owner };
      return enter(
        events,
        { type: 'placeholder', eventDate, owner, values, userReference: USER_REFERENCE },
        stamp,
      );
    },
    withoutSpentPlaceholders(history, stamp),
  );
}
