import { type Checked, type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { Body, MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { accept, adding, type CaseEffect, type Ruling, type Step } from '../../core/decision.ts';
import type { Calendar } from '../../core/time/calendar.ts';
import { heldSince } from '../registry/history.ts';
import { departureWarnings } from './departure.ts';
import { inProgress, lastCompleted, switchUnderWay } from './progress.ts';

/** One message, with everything needed to rule on it. */
export interface SwitchStep<T extends MessageType = MessageType> extends Step<Body<T>, T>, IcpRecord {
  receivedOn: IsoDate;
  calendar: Calendar;
}

export type SwitchOwnEffect =
  | { history: IcpEvent[] }
  /** NP-020: the message goes on to these participants. */
  | { forwardTo: string[] };

export type SwitchRuling = Ruling<CaseEffect<Switch> | SwitchOwnEffect>;

interface SwitchChange {
  switch: Switch;
  /** The ICP's history, if the message changes it. */
  history?: IcpEvent[];
  forwardTo: string[];
  /** For the timeline. */
  summary: string;
  eventDate?: IsoDate | undefined;
}

export function acceptChange(step: SwitchStep, change: SwitchChange): SwitchRuling {
  const { id: messageId, type, sender: actor, refData, receivedAt } = step;
  const { switch: changed, history, forwardTo, summary, eventDate } = change;
  const effects = [
    { case: changed, note: { type, actor, summary, messageId } },
    ...(history ? [{ history }] : []),
    { forwardTo },
  ];
  return adding(accept(effects, changed.caseId, departureWarnings(changed, refData, receivedAt)), {
    eventDate,
  });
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
  return when(floor && date <= floor, SWITCH_FAULTS.beforeLastSwitch, field, `it must be after ${floor}`);
}

export function otherParty({ oldRetailer, newRetailer }: Switch, party: string): string {
  return party === oldRetailer ? newRetailer : oldRetailer;
}
