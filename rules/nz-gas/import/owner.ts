import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { AuditStamp, EventOf, IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { responsibleRole } from '../registry/event-checks.ts';
import { activeEvents, ownerOn } from '../registry/history.ts';
import { isSystemStatus } from '../registry/readiness.ts';
import { everHeld } from './references.ts';

/**
 * The participant responsible for an event (section 3.6), which PR-030 does not give. Whoever created it
 * may be a logon, the operator, or a distributor whose pressure flowed to a meter.
 */
export function ownerOf(event: IcpEvent, history: IcpEvent[], refData: ReferenceData): string | undefined {
  const { type, values, eventDate, number, created } = event;
  if (type === 'network') return values.distributor;
  if (type === 'retailer') return values.retailer;
  const bySwitch = switchOwnerOf(event, history);
  if (bySwitch) return bySwitch;
  const replaced = type === 'metering' ? history.find(({ replacedBy }) => replacedBy === number) : undefined;
  if (replaced?.owner) return replaced.owner;
  const role = responsibleRole(event);
  // The registry sets NEW and READY for the distributor of the date, whoever's change brought them.
  const automatic = type === 'status' && isSystemStatus(values.status);
  if (!automatic && everHeld(refData, created.by, role)) return created.by;
  // An event that is no longer active may be dated before the role's first period of ownership.
  const start = activeEvents(history, role === 'distributor' ? 'network' : 'retailer')[0]?.eventDate;
  return ownerOn(history, role, eventDate) ?? (start && ownerOn(history, role, start));
}

/** A GTN or a GAW may enter a copy of a status or of metering, which is not its sender's. */
function switchOwnerOf(event: IcpEvent, history: IcpEvent[]): string | undefined {
  const { type, number, eventDate, created } = event;
  if (type !== 'status' && type !== 'metering') return undefined;
  const role = type === 'status' ? 'retailer' : 'meterOwner';
  const isTogether = (stamp: AuditStamp | null): boolean =>
    stamp?.by === created.by && stamp.at === created.at;
  const cause = history.findLast(
    (each): each is EventOf<'retailer'> =>
      each.type === 'retailer' &&
      each.created.caseId !== undefined &&
      each.number < number &&
      each.eventDate === eventDate,
  );
  if (!cause) return undefined;
  if (cause.state === 'reversed' && isTogether(cause.ended)) return ownerOn(history, role, eventDate);
  return isTogether(cause.created) ? cause.values[role] : undefined;
}
