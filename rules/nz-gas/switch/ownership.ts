import type { Received } from '../../../schemas/core/messages.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { handOver, strandedBy, undo } from '../registry/handover.ts';
import { activeEvents, enter, isVisible, ownerOn, reverse, stampOf } from '../registry/history.ts';
import type { SwitchStep } from './step.ts';

/** RS-030 steps 10 and 12: the new retailer's event goes in, and the outgoing owners' later events go. */
export function moveIcp(step: SwitchStep<'GTN'>, current: Switch): IcpEvent[] {
  const { switchDate, meterOwner, userReference } = step.body;
  const { newRetailer, allocationGroup, profileCode } = current;
  const stamp = { ...stampOf(step), caseId: current.caseId };
  const cleared = reverse(
    step.history,
    ({ type, eventDate }) => type === 'retailer' && eventDate > switchDate,
    stamp,
  );
  const values = { retailer: newRetailer, allocationGroup, profileCode, meterOwner };
  const moved = enter(
    cleared,
    { type: 'retailer', eventDate: switchDate, owner: newRetailer, values, userReference },
    stamp,
  );
  return handOver(step.history, moved, switchDate, stamp);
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

/** RW-020: the ICP goes back to its old retailer, and loses the metering of a meter owner that goes with the switch. */
export function moveIcpBack(step: Received & Pick<SwitchStep, 'history'>, current: Switch): IcpEvent[] {
  const before = step.history;
  const stamp = { ...stampOf(step), caseId: current.caseId };
  const returned = undo(before, undoneBy(before, current), stamp);
  const stranded = strandedBy(before, returned);
  return undo(returned, (event) => event.type === 'metering' && stranded(event), stamp);
}

/** For the timeline: the events that a message reversed, other than the switch's own. */
export function reversalsNote(before: IcpEvent[], after: IcpEvent[], { caseId }: Switch): string {
  const reversed = after
    .filter(isVisible)
    .filter(
      (event) => event.state === 'reversed' && !before.includes(event) && event.created.caseId !== caseId,
    )
    .map(({ owner, type, eventDate }) => `${owner}’s ${type} event of ${eventDate}`);
  return reversed.length > 0 ? `. Reversed ${reversed.join(', ')}` : '';
}
