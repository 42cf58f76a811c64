import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import { FIRST_RESPONSE, type Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { withDeadlines } from '../../core/cases/deadlines.ts';
import { distinct } from '../../core/lists.ts';
import { roleFaults } from '../registry/reference-checks.ts';
import { meet, misdated } from './deadlines.ts';
import { meterFaults, mismatchFaults } from './gtn-meters.ts';
import { moveIcp, otherOwners, reversalsNote } from './ownership.ts';
import { acceptChange, type SwitchRuling, type SwitchStep, switchToAnswer } from './step.ts';

/** RS-030: the old retailer completes the switch, and the ICP moves. */
export function decideGtn(step: SwitchStep<'GTN'>): SwitchRuling {
  const found = switchToAnswer(step);
  if (!found.ok) return found;
  const current = found.value;
  const { switchDate, meterOwner, meters } = step.body;
  const faults = [
    ...dateFaults(step, current),
    ...roleFaults(step.refData, switchDate, 'meterOwner', meterOwner, 'meterOwner'),
    ...lapsedRetailerFaults(step, current),
    ...meterFaults(step),
  ];
  // Rule 8: meters are held against the register only once all else is right.
  if (faults.length === 0) faults.push(...mismatchFaults(step));
  if (faults.length > 0) return refuse(...faults);

  const early = misdated(step, 'TND', switchDate, current.requestedSwitchDate ?? switchDate);
  const deadlines = withDeadlines(meet(step, current, [...FIRST_RESPONSE, 'GTA']), ...early);
  const history = moveIcp(step, current);
  return acceptChange(step, {
    switch: { ...current, progress: 'completed', switchDate, meters, deadlines },
    history,
    forwardTo: distinct([current.newRetailer, ...otherOwners(switchDate, history, step.history)]),
    summary: `Completed: ${current.newRetailer} holds the ICP from ${switchDate}${reversalsNote(step.history, history, current)}`,
    eventDate: switchDate,
  });
}

function dateFaults({ body: { switchDate }, receivedOn }: SwitchStep<'GTN'>, current: Switch): Fault[] {
  if (switchDate > receivedOn) return [fault(REGISTRY_FAULTS.futureDate, 'switchDate', switchDate)];
  const [kind, earliest] =
    current.switchType === 'SM'
      ? [SWITCH_FAULTS.beforeRequestedDate, current.requestedSwitchDate]
      : [SWITCH_FAULTS.beforeNotice, current.noticeOn];
  return when(earliest && switchDate < earliest, kind, 'switchDate', `the earliest date is ${earliest}`);
}

function lapsedRetailerFaults({ refData, body }: SwitchStep<'GTN'>, { newRetailer }: Switch): Fault[] {
  const faults = roleFaults(refData, body.switchDate, 'retailer', newRetailer, 'switchDate');
  const remedy = 'Give a date on which it is a retailer, or withdraw the switch.';
  return faults.map((found) => ({ ...found, remedy }));
}
