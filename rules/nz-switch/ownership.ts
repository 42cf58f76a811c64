import type { IcpEvent } from '../../schemas/nz-registry/events.ts';
import type { Switch } from '../../schemas/nz-switch/switch.ts';
import type { IsoDate } from '../../schemas/time.ts';
import { activeEvents, enter, reverse } from '../nz-registry/history.ts';
import { ownerOn } from '../nz-registry/ownership.ts';
import { stampOf } from '../nz-registry/stamp.ts';
import type { Step } from './step.ts';

/** RS-030 steps 10 and 12: the new retailer's event goes in, and the old retailer's later ones go. */
export function moveIcp(step: Step<'GTN'>, current: Switch): IcpEvent[] {
  const { switchDate, meterOwner, userReference } = step.body;
  const { newRetailer, allocationGroup, profileCode } = current;
  const stamp = { ...stampOf(step), caseId: current.caseId };
  const cleared = reverse(
    step.history,
    ({ type, eventDate }) => type === 'retailer' && eventDate > switchDate,
    stamp,
  );
  const values = { retailer: newRetailer, allocationGroup, profileCode, meterOwner };
  return enter(
    cleared,
    { type: 'retailer', eventDate: switchDate, owner: newRetailer, values, userReference },
    stamp,
  );
}

/** RS-030 step 9: the distributor on the switch date, and the meter owner with and without the switch. */
export function otherOwners(switchDate: IsoDate, ...histories: IcpEvent[][]): string[] {
  return (['distributor', 'meterOwner'] as const).flatMap((role) =>
    histories.flatMap((history) => ownerOn(history, role, switchDate) ?? []),
  );
}

/** RW-020 step 4: a withdrawal undoes the switch's event, and those the new retailer has entered since. */
function undoneBy(history: IcpEvent[], current: Switch): (event: IcpEvent) => boolean {
  const switchEvent = history.find(({ created }) => created.caseId === current.caseId);
  return ({ type, owner, number, eventDate }) =>
    switchEvent !== undefined &&
    (type === 'retailer' || type === 'status') &&
    owner === current.newRetailer &&
    number >= switchEvent.number &&
    eventDate >= switchEvent.eventDate;
}

/** Whether a withdrawal would undo the status that let the ICP be decommissioned (3.7 rule 19). */
export function restsOnSwitch(history: IcpEvent[], current: Switch): boolean {
  const [last, before] = activeEvents(history, 'status').reverse();
  return last?.values.status === 'DECR' && before !== undefined && undoneBy(history, current)(before);
}

export function moveIcpBack(step: Step<'GAW'>, current: Switch): IcpEvent[] {
  const undone = undoneBy(step.history, current);
  const stamp = { ...stampOf(step), caseId: current.caseId };

  // An event that one of these replaced cannot be reactivated (3.7 rule 11), so a copy is entered.
  const undoneEvents = step.history.filter(undone);
  const leavesGap = ({ type, eventDate }: IcpEvent): boolean =>
    undoneEvents.some(
      (each) => each.state === 'active' && each.type === type && each.eventDate === eventDate,
    );
  const displaced = step.history.filter(
    (event) =>
      !undone(event) && undoneEvents.some(({ number }) => number === event.replacedBy) && leavesGap(event),
  );
  return displaced.reduce(
    (history, event) => enter(history, event, stamp),
    reverse(step.history, undone, stamp),
  );
}
