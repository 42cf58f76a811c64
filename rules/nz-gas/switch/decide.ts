import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Received } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import type { Body, MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import type { IcpRecord, Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { breachIfDue } from '../../core/cases/deadlines.ts';
import { refuse } from '../../core/faults.ts';
import { calendarOf } from '../../core/time/calendar.ts';
import { createdOn } from '../registry/state.ts';
import { decideGac } from './gac.ts';
import { decideGan } from './gan.ts';
import { decideGaw } from './gaw.ts';
import { decideGnc } from './gnc.ts';
import { decideGnt } from './gnt.ts';
import { decideGnw } from './gnw.ts';
import { decideGtn } from './gtn.ts';
import { accept, type SwitchEffect, type SwitchRuling, type SwitchStep } from './step.ts';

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

/** Rules on one message as of its receipt time. */
export function decide<T extends MessageType>(
  message: SwitchMessage<T>,
  record: IcpRecord,
  refData: ReferenceData,
): SwitchRuling {
  const { icp, retailer = message.sender } = message.body;
  if (!createdOn(record.history)) return refuse(fault(REGISTRY_FAULTS.unknownIcp, 'icp', icp));

  const calendar = calendarOf('nz', refData);
  const receivedOn = calendar.dateAt(message.receivedAt);
  const ruling = RULES[message.type]({ ...message, ...record, receivedOn, refData, calendar });
  if (retailer !== message.sender) {
    const detail = `it says ${retailer}, and you are ${message.sender}`;
    return refuse(fault(GENERAL_FAULTS.wrongSender, 'retailer', detail), ...(ruling.ok ? [] : ruling.faults));
  }
  // A deadline that this message starts or resumes may have passed already.
  return ruling.ok
    ? accept({ ...ruling.value, switch: passTime(ruling.value.switch, message.receivedAt) })
    : ruling;
}

/** The ICP's record once an effect has been applied. */
export function evolve(
  { history, switches }: IcpRecord,
  effect: Pick<SwitchEffect, 'switch' | 'history'>,
): IcpRecord {
  const index = switches.findIndex(({ caseId }) => caseId === effect.switch.caseId);
  return {
    history: effect.history ?? history,
    switches: index < 0 ? [...switches, effect.switch] : switches.with(index, effect.switch),
  };
}

/** A switch's deadlines as the record has them, before an effect is applied. */
export function deadlinesBefore({ switches }: IcpRecord, { caseId }: Switch): Deadline[] {
  return switches.find((each) => each.caseId === caseId)?.deadlines ?? [];
}

/** Flags every deadline that has passed. A breach never moves a switch on: the message is still owed. */
export function passTime(current: Switch, now: Date): Switch {
  const deadlines = current.deadlines.map((each) => breachIfDue(each, now));
  return deadlines.some((each, index) => each !== current.deadlines[index])
    ? { ...current, deadlines }
    : current;
}
