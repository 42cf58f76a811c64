import type { IsoDate } from '../../../schemas/core/time.ts';
import type { AuditStamp, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { responsibleRole } from './event-checks.ts';
import { enter, isVisible, ownerOn, reverse, upliftedOn } from './history.ts';
import { withCurrentPressure } from './pressure.ts';
import { isSystemStatus } from './readiness.ts';

// Only its author may change an event (3.7 rule 3), and only within the author's period of ownership
// (rule 16). So a change of owner must not leave the outgoing owner's events in the incoming one's period.

/** Whoever holds, on an event's date, the role that is responsible for it. */
function holderFor(history: IcpEvent[], event: IcpEvent): string | undefined {
  return ownerOn(history, responsibleRole(event), event.eventDate);
}

/** Whether an event lay in its author's period of ownership before a change, and lies outside it after. */
export function strandedBy(before: IcpEvent[], after: IcpEvent[]): (event: IcpEvent) => boolean {
  return (event) =>
    isVisible(event) &&
    !(event.type === 'status' && isSystemStatus(event.values.status)) &&
    holderFor(before, event) === event.owner &&
    holderFor(after, event) !== event.owner;
}

/**
 * Section 3.10: once an ICP has a new owner from some date, the outgoing owner's events from then on are
 * reversed. One of that very date that the ICP cannot do without is entered again in the new owner's name.
 */
export function handOver(
  before: IcpEvent[],
  after: IcpEvent[],
  from: IsoDate,
  stamp: AuditStamp,
): IcpEvent[] {
  const stranded = after.filter(({ state }) => state === 'active').filter(strandedBy(before, after));
  const isNeeded = ({ type, eventDate }: IcpEvent): boolean =>
    eventDate === from && (type !== 'status' || from === upliftedOn(after));
  return stranded.reduce((history, event) => {
    const owner = holderFor(after, event);
    return owner && isNeeded(event)
      ? enter(history, { ...event, owner }, stamp)
      : reverse(history, (each) => each === event, stamp);
  }, after);
}

/**
 * Reverses the events that match, and brings back what they had replaced. A replaced event cannot be
 * reactivated (3.7 rule 11), so a copy of it is entered.
 */
export function undo(
  history: IcpEvent[],
  matches: (event: IcpEvent) => boolean,
  stamp: AuditStamp,
): IcpEvent[] {
  const undone = history.filter(matches);
  const leavesGap = ({ type, eventDate }: IcpEvent): boolean =>
    undone.some((each) => each.state === 'active' && each.type === type && each.eventDate === eventDate);
  const displaced = history.filter(
    (event) =>
      !matches(event) && undone.some(({ number }) => number === event.replacedBy) && leavesGap(event),
  );
  return displaced.reduce(
    (events, event) => enter(events, withCurrentPressure(event, events), stamp),
    reverse(history, matches, stamp),
  );
}
