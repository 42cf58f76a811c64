import { type Fault, fault } from '../../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/general-faults.ts';
import type { Market } from '../../../schemas/market.ts';
import type { Arrival, FileReading } from '../../../schemas/messages.ts';
import { AGENT_ROLES } from '../../../schemas/nz-allocation/codes.ts';
import { SUBMISSIONS } from '../../../schemas/nz-allocation/submissions.ts';
import type { Caller } from '../../../schemas/participants.ts';
import type { IsoDate } from '../../../schemas/time.ts';
import { listed } from '../../files/listed.ts';
import { rolesUpTo } from '../../market/participants.ts';
import type { Reading } from './reading.ts';

export const actsForAgent = ({ roles }: Caller): boolean => roles.some((role) => AGENT_ROLES.includes(role));

/**
 * A retailer or TSO whose role has ended still has business with the months in which it held it.
 * Each submission is held against the roles of its own month when it is decided.
 */
export function withFormerRoles(market: Market, caller: Caller, today?: IsoDate): Caller {
  const former = rolesUpTo(market, caller.code, today).filter(
    (role) => role === 'retailer' || role === 'tso',
  );
  return { ...caller, roles: [...caller.roles, ...former] };
}

/** A submission as the inbox takes it: one message, whatever its size. */
export function arrivalOf(reading: Reading, sender: Caller, raw: string): Arrival {
  const { type, records, submission } = reading;
  const refusal = senderFaults(reading, sender);
  if (!submission)
    return {
      type,
      raw,
      records,
      subject: null,
      faults: listed(reading.faults.length > 0 ? reading.faults : refusal),
    };
  const { period: subject, faults } = submission;
  if (refusal.length > 0) return { type, raw, records, subject, faults: refusal };
  return { type, raw, records, subject, body: { ...submission, faults: listed(faults) } };
}

export function fileReadingOf(reading: Reading, sender: Caller, raw: string): FileReading {
  const arrival = arrivalOf(reading, sender, raw);
  // A header with no rows is a sound file that says nothing.
  const messages = arrival.faults?.length === 0 ? [] : [arrival];
  return { type: reading.type, userReference: null, faults: [], messages };
}

/** The allocation agent may enter anyone's submission, as when it fetches injections itself. */
function senderFaults({ type, submission, headerLine: line }: Reading, sender: Caller): Fault[] {
  if (actsForAgent(sender)) return [];
  const { from } = SUBMISSIONS[type];
  if (!sender.roles.includes(from))
    return [fault(GENERAL_FAULTS.forbidden, null, `${type} needs the role ${from}`)];
  if (!submission?.retailer || submission.retailer === sender.code) return [];
  const detail = `it is for ${submission.retailer}, and you are ${sender.code}`;
  return [{ ...fault(GENERAL_FAULTS.wrongSender, line ? 'participant' : 'retailer', detail), line }];
}
