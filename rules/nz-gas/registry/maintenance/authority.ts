import { type Fault, fault, when } from '../../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import type { OwnerRole } from '../../../../schemas/nz-gas/notification/preferences.ts';
import {
  type IcpEvent,
  type NewEvent,
  VISIBLE_TYPES,
  type VisibleType,
} from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import type { Named } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import { addDays } from '../../../core/time/dates.ts';
import { switchUnderWay } from '../../switch/progress.ts';
import { isDuplicate } from '../changes.ts';
import { eventFaults } from '../event-checks.ts';
import { eventDated, ownerOn } from '../history.ts';
import { isSystemStatus } from '../readiness.ts';
import { roleFaults } from '../reference-checks.ts';
import { createdOn } from '../state.ts';
import type { MaintenanceStep } from './step.ts';

export interface Dated {
  type: VisibleType;
  eventDate: IsoDate;
}

/** Says why the sender may not touch an event of some type and date. */
export type Authority = (event: Dated) => Fault[];

export const dateField = ({ type }: Dated): string => `${type}.eventDate`;

/** The type and date of each event that a message names. */
export function namedIn(body: object): Dated[] {
  return VISIBLE_TYPES.flatMap((type) => {
    const section = (body as Named)[type];
    return section ? [{ type, eventDate: section.eventDate }] : [];
  });
}

/** 3.7 rule 16 */
export function asOwner({ history, sender }: MaintenanceStep, role: OwnerRole): Authority {
  return (event) => {
    const owner = ownerOn(history, role, event.eventDate);
    const detail = `on ${event.eventDate} ${owner ?? 'nobody'} is`;
    return when(owner !== sender, REGISTRY_FAULTS.outsideOwnership, dateField(event), detail);
  };
}

/** An event's faults against the reference data, named by their paths in the message. */
export function referenceFaults({ refData }: MaintenanceStep, event: NewEvent): Fault[] {
  const expected = event.type === 'network' && event.values.expectedRetailer;
  const ofExpected = expected
    ? roleFaults(refData, event.eventDate, 'retailer', expected, 'values.expectedRetailer')
    : [];
  return [...eventFaults(event, refData), ...ofExpected].map((found) => ({
    ...found,
    field: found.field === 'owner' ? dateField(event) : (found.field?.replace('values', event.type) ?? null),
  }));
}

/** What every entry is held to: 3.7 rules 3, 6, 16 and 23. */
export function entryFaults(step: MaintenanceStep, event: NewEvent, authority: Authority): Fault[] {
  const { history, receivedOn } = step;
  const { type, eventDate } = event;
  const created = createdOn(history);
  if (eventDate > receivedOn) return [fault(REGISTRY_FAULTS.futureDate, dateField(event), eventDate)];
  if (created && eventDate < created)
    return [fault(REGISTRY_FAULTS.beforeCreation, dateField(event), `it was created on ${created}`)];
  const denied = authority(event);
  if (denied.length > 0) return denied;

  const rival = eventDated(history, type, eventDate);
  const system = rival?.type === 'status' && isSystemStatus(rival.values.status);
  if (rival && !system && rival.owner !== step.sender) return [othersEvent(event, rival)];
  if (isDuplicate(history, event)) return [fault(REGISTRY_FAULTS.duplicateEvent, dateField(event))];
  return referenceFaults(step, event);
}

/**
 * The events that a reversal names, and its faults by 3.7 rules 3, 11 and 16 and by `more`. An author may
 * reverse its event even where a backdated change has put it in another's period, since nobody else may.
 */
export function reversalOf(
  step: MaintenanceStep,
  authority: Authority,
  more: (event: IcpEvent & Dated) => Fault[] = () => [],
): { events: IcpEvent[]; faults: Fault[] } {
  const events: IcpEvent[] = [];
  const faults = namedIn(step.body).flatMap((named) => {
    const event = eventDated(step.history, named.type, named.eventDate);
    if (!event) return [fault(REGISTRY_FAULTS.noSuchEvent, dateField(named), named.eventDate)];
    events.push(event);
    if (event.owner === step.sender) return more(event);
    const denied = authority(named);
    return denied.length > 0 ? denied : [othersEvent(named, event)];
  });
  return { events, faults };
}

/** Only a switch, a transfer or the reversal of an uplift moves the start of a period of ownership. */
export function startFaults({ history, sender }: MaintenanceStep, role: OwnerRole, event: Dated): Fault[] {
  const heldBefore = ownerOn(history, role, addDays(event.eventDate, -1)) === sender;
  return heldBefore ? [] : [fault(REGISTRY_FAULTS.startsOwnership, dateField(event))];
}

export function underWayFaults({ switches }: MaintenanceStep, event: Dated): Fault[] {
  return switchUnderWay(switches) ? [fault(REGISTRY_FAULTS.switchUnderWay, dateField(event))] : [];
}

function othersEvent(named: Dated, { owner }: IcpEvent): Fault {
  return fault(REGISTRY_FAULTS.othersEvent, dateField(named), `${owner} entered it`);
}
