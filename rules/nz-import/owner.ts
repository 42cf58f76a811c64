import type { Market } from '../../schemas/market.ts';
import type { IcpEvent } from '../../schemas/nz-registry/events.ts';
import { responsibleRole } from '../nz-registry/event-checks.ts';
import { activeEvents } from '../nz-registry/history.ts';
import { ownerOn } from '../nz-registry/ownership.ts';
import { isSystemStatus } from '../nz-registry/readiness.ts';
import { everHeld } from './references.ts';

/**
 * The participant responsible for an event (section 3.6), which PR-030 does not give. Whoever created it
 * may be a logon, the operator, or a distributor whose pressure flowed to a meter.
 */
export function ownerOf(event: IcpEvent, history: IcpEvent[], market: Market): string | undefined {
  const { type, values, eventDate, number, created } = event;
  if (type === 'network') return values.distributor;
  if (type === 'retailer') return values.retailer;
  const replaced = type === 'metering' ? history.find(({ replacedBy }) => replacedBy === number) : undefined;
  if (replaced?.owner) return replaced.owner;
  const role = responsibleRole(event);
  // The registry sets NEW and READY for the distributor of the date, whoever's change brought them.
  const automatic = type === 'status' && isSystemStatus(values.status);
  if (!automatic && everHeld(market, created.by, role)) return created.by;
  // An event that is no longer active may be dated before the role's first period of ownership.
  const start = activeEvents(history, role === 'distributor' ? 'network' : 'retailer')[0]?.eventDate;
  return ownerOn(history, role, eventDate) ?? (start && ownerOn(history, role, start));
}
