import { type Fault, fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { ResendRequest } from '../../../schemas/nz-gas/notification/api.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import { MIXED_SWITCH_FILE, RESEND_LIMITS } from '../../../schemas/nz-gas/notification/files.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import type { MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import { addDays } from '../../core/time/dates.ts';
import { type Envelope, linesAfterHeader, linesOf, registryMailOfLines } from '../registry/files.ts';
import { startOfNzDay } from '../time.ts';

export function periodFaults({ from, to }: ResendRequest): Fault[] {
  if (to < from) return [fault(NOTIFICATION_FAULTS.periodBackwards, 'to', `${to} is before ${from}`)];
  const last = addDays(from, RESEND_LIMITS.days - 1);
  return to > last
    ? [fault(NOTIFICATION_FAULTS.periodTooLong, 'to', `it may end on ${last} at the latest`)]
    : [];
}

/** Whole New Zealand days, the first and the last included. */
export function spanOf({ from, to }: ResendRequest): { start: Date; end: Date } {
  return { start: startOfNzDay(from), end: startOfNzDay(addDays(to, 1)) };
}

/**
 * NP-040: messages of one type make an ordinary file of that type. Every type's rows start with P, so
 * in a file of all types each message keeps the header that says what it is.
 */
export function resentSwitchMail(
  envelope: Omit<Envelope, 'type' | 'prefix'>,
  type: MessageType | undefined,
  contents: string[],
): Mail {
  if (!type) return registryMailOfLines({ ...envelope, ...MIXED_SWITCH_FILE }, contents.flatMap(linesOf));
  const ofType = { ...envelope, type: FILE_TYPES.switchDelivery(type), prefix: type };
  return registryMailOfLines(ofType, contents.flatMap(linesAfterHeader));
}
