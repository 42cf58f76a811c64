import { type Fault, fault } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { Arrival, FileReading } from '../../../../schemas/core/messages.ts';
import type { Caller } from '../../../../schemas/core/participants.ts';
import { AGENT_ROLES } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { SUBMISSIONS } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { listed } from '../../../core/files/listed.ts';
import type { Reading } from './reading.ts';

export const actsForAgent = ({ roles }: Caller): boolean => roles.some((role) => AGENT_ROLES.includes(role));

/** A submission as the inbox takes it: one message, whatever its size. */
export function arrivalOf(reading: Reading, sender: Caller, raw: string): Arrival {
  const { type, records, submission } = reading;
  const refusal = senderFaults(reading, sender);
  if (!submission) {
    const faults = listed(reading.faults.length > 0 ? reading.faults : refusal);
    return { type, raw, records, subject: null, faults };
  }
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
