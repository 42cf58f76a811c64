import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import { subjectOf, threadOf } from '../../../schemas/core/service-request/request.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { IcpIdentifier } from '../../../schemas/nz-gas/registry/icp.ts';
import { CANCEL } from '../../../schemas/nz-gas/service-request/codes.ts';
import { number } from '../../../schemas/nz-gas/service-request/fields.ts';
import {
  EIEP6_FILES,
  EIEP6_JSON,
  type Eiep6Body,
  type Eiep6Type,
} from '../../../schemas/nz-gas/service-request/messages.ts';
import { rawOf } from '../../core/files/json.ts';
import { withTextWarnings } from '../../core/inbox/changed-text.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { conditionFaults } from './conditions.ts';
import { EIEP6_TEXT } from './forwarding.ts';
import { namedBy } from './parties.ts';

interface Sent {
  type: Eiep6Type;
  raw: string;
  /** As much of a faulty message as its acknowledgement needs. */
  labels: { icp?: unknown; number?: unknown };
}

export function readEiep6Json(type: Eiep6Type, input: unknown, caller: Caller): Arrival {
  return arrivalOf(
    { type, raw: rawOf(input), labels: input ?? {} },
    validate(EIEP6_JSON[type], input),
    caller,
  );
}

/** The message and where it goes, or the faults of form that refuse it before any record is consulted. */
export function arrivalOf({ type, raw, labels }: Sent, read: Checked<Eiep6Body>, caller: Caller): Arrival {
  const sent = { type, raw, userReference: number.schema.safeParse(labels.number).data };
  const icp = IcpIdentifier.safeParse(labels.icp).data;
  const faults = [
    ...roleFaults(type, caller),
    ...(icp ? checksumFaults(icp) : []),
    ...(read.ok
      ? [...senderFaults(read.value, caller), ...conditionFaults(read.value)]
      : read.faults.map(unquoted)),
  ];
  if (!read.ok || faults.length > 0) return { ...sent, subject: icp ?? null, faults };

  const body = read.value;
  const named = namedBy({ type, sender: caller.code, body });
  const raises = EIEP6_FILES[type].from === 'requester' && body.jobType !== CANCEL;
  const arrival = {
    ...sent,
    body,
    subject: subjectOf(body.icp, named.requester, named.number),
    ...(raises ? { thread: threadOf(named) } : { follows: threadOf(named) }),
  };
  return withTextWarnings(arrival, EIEP6_TEXT);
}

function roleFaults(type: Eiep6Type, { roles }: Caller): Fault[] {
  const { senders } = EIEP6_FILES[type];
  if (senders.some((role) => roles.includes(role))) return [];
  return [fault(GENERAL_FAULTS.forbidden, null, `${type} needs the role ${senders.join(' or ')}`)];
}

/** An agent signs in to act for its principal, so the caller is always the party itself. */
function senderFaults({ sender, sentOnBehalfOf }: Eiep6Body, { code }: Caller): Fault[] {
  if ((sentOnBehalfOf ?? sender?.toUpperCase() ?? code) === code) return [];
  const field = sentOnBehalfOf ? 'sentOnBehalfOf' : 'sender';
  const remedy = 'Give your own code. An agent acts for its principal, and names it in sentOnBehalfOf.';
  return [fault(GENERAL_FAULTS.wrongSender, field, `you are ${code}`, remedy)];
}

/** One stray comma can put a customer's details in any field, so no fault repeats what it found. */
function unquoted(found: Fault): Fault {
  const quoting = [GENERAL_FAULTS.invalid, GENERAL_FAULTS.extraFields].find(
    ({ code }) => code === found.code,
  );
  return quoting ? { ...found, message: `${quoting.message}.` } : found;
}
