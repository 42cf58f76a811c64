import { CLOSURE, type ClosureMessage } from '../../../schemas/core/cases/closure.ts';
import { fault, refuse } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import type { Body, MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Changes } from '../../core/changes.ts';
import { type Decider, type Step, withCase } from '../../core/decision.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { createdOn } from '../registry/state.ts';
import { caseOf } from './case.ts';
import { closeSwitch } from './closure.ts';
import { decideGac } from './gac.ts';
import { decideGan } from './gan.ts';
import { decideGaw } from './gaw.ts';
import { decideGnc } from './gnc.ts';
import { decideGnt } from './gnt.ts';
import { decideGnw } from './gnw.ts';
import { decideGtn } from './gtn.ts';
import type { SwitchOwnEffect, SwitchRuling, SwitchStep } from './step.ts';

export type SwitchMessage<T extends MessageType = MessageType> = Received<T, Body<T>>;

const RULES: { [T in MessageType]: (step: SwitchStep<T>) => SwitchRuling } = {
  GNT: decideGnt,
  GAN: decideGan,
  GTN: decideGtn,
  GNW: decideGnw,
  GAW: decideGaw,
  GNC: decideGnc,
  GAC: decideGac,
};

/** The switches at one ICP. A breach never moves a switch on: the message is still owed. */
export const switchDecider: Decider<IcpRecord, Switch, SwitchOwnEffect, SwitchMessage | ClosureMessage> = {
  decide: (step, record) => (step.type === CLOSURE ? closeSwitch(step, record) : decideSwitch(step, record)),
  evolve(record, effect) {
    if ('case' in effect) return { ...record, switches: withCase(record.switches, effect.case) };
    return 'history' in effect ? { ...record, history: effect.history } : record;
  },
  casesOf: ({ switches }) => switches,
  caseOf,
};

export type SwitchChanges = Changes<IcpRecord, Switch, SwitchOwnEffect, SwitchMessage | ClosureMessage>;

function decideSwitch<T extends MessageType>(step: Step<Body<T>, T>, record: IcpRecord): SwitchRuling {
  const { type, sender, body, receivedAt, refData } = step;
  const { icp, retailer = sender } = body;
  if (!createdOn(record.history)) return refuse(fault(REGISTRY_FAULTS.unknownIcp, 'icp', icp));

  const calendar = calendarOf('nz', refData);
  const ruling = RULES[type]({ ...step, ...record, receivedOn: calendar.dateAt(receivedAt), calendar });
  if (retailer === sender) return ruling;
  const detail = `it says ${retailer}, and you are ${sender}`;
  return refuse(fault(GENERAL_FAULTS.wrongSender, 'retailer', detail), ...(ruling.ok ? [] : ruling.faults));
}
