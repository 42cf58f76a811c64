import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { Body, MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { refuse } from '../../core/faults.ts';
import type { Calendar } from '../../core/time/calendar.ts';
import { heldSince } from '../registry/history.ts';
import { inProgress, lastCompleted, switchUnderWay } from './progress.ts';

/** One message, with everything needed to rule on it. */
export interface SwitchStep<T extends MessageType = MessageType> extends Received<T, Body<T>>, IcpRecord {
  receivedOn: IsoDate;
  refData: ReferenceData;
  calendar: Calendar;
}

/** What an accepted message does. */
export interface SwitchEffect {
  switch: Switch;
  /** The ICP's history, if the message changes it. */
  history?: IcpEvent[];
  forwardTo: string[];
  summary: string;
  eventDate?: IsoDate;
}

export type SwitchRuling = Checked<SwitchEffect>;

export function accept(effect: SwitchEffect): SwitchRuling {
  return { ok: true, value: effect };
}

/** The switch that a GAN or a GTN answers. */
export function switchToAnswer({ switches, sender }: SwitchStep): Checked<Switch> {
  const latest = switches.at(-1);
  if (!latest || !inProgress(latest)) return refuse(fault(SWITCH_FAULTS.noSwitchInProgress, 'icp'));
  if (sender !== latest.oldRetailer) return refuse(fault(SWITCH_FAULTS.notOldRetailer, 'icp'));
  if (latest.withdrawalBy) return refuse(fault(SWITCH_FAULTS.withdrawalInProgress, 'icp'));
  return { ok: true, value: latest };
}

export function underWayFaults({ switches }: SwitchStep): Fault[] {
  const underWay = switchUnderWay(switches);
  if (!underWay) return [];
  return [
    fault(inProgress(underWay) ? SWITCH_FAULTS.switchInProgress : SWITCH_FAULTS.withdrawalInProgress, 'icp'),
  ];
}

/** RS-010 rule 5 and RS-020 rule 4 */
export function tooEarlyFaults({ history, switches }: SwitchStep, date: IsoDate, field: string): Fault[] {
  const floor = [heldSince(history), lastCompleted(switches)?.switchDate].filter(Boolean).sort().at(-1);
  return floor && date <= floor
    ? [fault(SWITCH_FAULTS.beforeLastSwitch, field, `it must be after ${floor}`)]
    : [];
}

export function otherParty({ oldRetailer, newRetailer }: Switch, party: string): string {
  return party === oldRetailer ? newRetailer : oldRetailer;
}
