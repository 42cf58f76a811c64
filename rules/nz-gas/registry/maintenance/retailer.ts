import { type Fault, fault, refuse } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import type { IcpEvent, NewEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import { lastCompleted } from '../../switch/progress.ts';
import { activeEvents, isVisible, reverse, upliftedOn } from '../history.ts';
import { meteringBeforeUplift, withoutSpentPlaceholders, withPlaceholders } from '../placeholder.ts';
import { decommissionedOn, withSystemStatuses } from '../readiness.ts';
import {
  type Authority,
  asOwner,
  type Dated,
  dateField,
  entryFaults,
  reversalOf,
  startFaults,
  underWayFaults,
} from './authority.ts';
import {
  enterAll,
  type MaintenanceRuling,
  type MaintenanceStep,
  offered,
  reverseAll,
  ruling,
} from './step.ts';

/** RA-010 if the ICP has never had a retailer, and otherwise RM-020 and RM-030. */
export function maintainAsRetailer(step: MaintenanceStep<'retailer'>): MaintenanceRuling {
  const { retailer, status } = step.body;
  const uplifting = !upliftedOn(step.history);
  if (uplifting && (!retailer?.retailer || retailer.eventDate !== status?.eventDate)) {
    const field = retailer?.retailer ? 'status.eventDate' : 'retailer.retailer';
    return refuse(fault(REGISTRY_FAULTS.incompleteUplift, field));
  }
  if (status && status.status !== 'ACTV' && !status.connectionStatus)
    return refuse(fault(GENERAL_FAULTS.missing, 'status.connectionStatus'));

  const events = eventsOf(step);
  const faults = events.flatMap((event) =>
    entryFaults(step, event, uplifting ? whileReady(step) : whileHeld(step)),
  );
  if (retailer?.retailer && retailer.retailer !== step.sender)
    faults.push(fault(REGISTRY_FAULTS.othersCode, 'retailer.retailer', retailer.retailer));
  return ruling(step, faults, () => withoutSpentPlaceholders(enterAll(step, events), step.stamp));
}

/** RM-010 if it names the retailer event of the uplift, and otherwise RM-040. */
export function reverseAsRetailer(step: MaintenanceStep<'retailer-reversal'>): MaintenanceRuling {
  const { history, body } = step;
  // A switch dated on the day of the uplift has taken its place.
  const uplift =
    lastCompleted(step.switches)?.switchDate === upliftedOn(history) ? undefined : upliftedOn(history);
  const { events, faults } = reversalOf(step, asOwner(step, 'retailer'), (event) => {
    if (event.type !== 'retailer') return [];
    return event.eventDate === uplift ? upliftFaults(step, event) : startFaults(step, 'retailer', event);
  });
  return ruling(step, faults, () => {
    const after = reverseAll(step, events);
    return uplift && body.retailer?.eventDate === uplift ? backToReady(step, after, uplift) : after;
  });
}

function eventsOf({ body: { retailer, status }, sender }: MaintenanceStep<'retailer'>): NewEvent[] {
  // RA-010 step 3: a vacant ICP's connection status is GAS, whatever was sent.
  const connectionStatus = (status?.status !== 'ACTV' && status?.connectionStatus) || 'GAS';
  return [
    ...offered('retailer', sender, retailer && { ...retailer, retailer: sender }),
    ...offered('status', sender, status && { ...status, connectionStatus }),
  ];
}

function whileReady({ history }: MaintenanceStep): Authority {
  const latest = activeEvents(history, 'status').at(-1);
  return (event) => {
    if (latest?.values.status === 'READY' && latest.eventDate <= event.eventDate) return [];
    const detail = `it has been ${latest?.values.status} since ${latest?.eventDate}`;
    return [fault(REGISTRY_FAULTS.notReady, dateField(event), detail)];
  };
}

function whileHeld(step: MaintenanceStep): Authority {
  const end = decommissionedOn(step.history);
  return (event) =>
    end && event.eventDate > end
      ? [fault(REGISTRY_FAULTS.decommissioned, dateField(event), `since ${end}`)]
      : asOwner(step, 'retailer')(event);
}

function upliftFaults(step: MaintenanceStep<'retailer-reversal'>, uplift: Dated): Fault[] {
  const goesToo = ({ type, eventDate }: IcpEvent): boolean =>
    type === 'status' && eventDate === step.body.status?.eventDate;
  const later = step.history
    .filter(isVisible)
    .find((event) => event.state === 'active' && event.eventDate > uplift.eventDate && !goesToo(event));
  const detail = `one is the ${later?.type} event of ${later?.eventDate}`;
  return [
    ...underWayFaults(step, uplift),
    ...(later ? [fault(REGISTRY_FAULTS.eventsAfterUplift, dateField(uplift), detail)] : []),
  ];
}

/** The uplift's status goes too. Metering of its date stays, unless that would make two meter owners (MU-010 rule 4). */
function backToReady({ history, stamp }: MaintenanceStep, after: IcpEvent[], uplift: IsoDate): IcpEvent[] {
  const [appointed] = meteringBeforeUplift(history);
  const goes = ({ type, eventDate, owner }: IcpEvent): boolean =>
    eventDate === uplift &&
    (type === 'status' || (type === 'metering' && owner !== (appointed?.owner ?? owner)));
  return withPlaceholders(withSystemStatuses(reverse(after, goes, stamp), stamp), stamp);
}
