import { type Fault, fault, when } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { ResendRequest } from '../../../schemas/nz-gas/notification/api.ts';
import { NOTIFICATION_FAULTS } from '../../../schemas/nz-gas/notification/faults.ts';
import {
  MIXED_SWITCH_FILE,
  RESEND_LIMITS,
  type ResendAction,
} from '../../../schemas/nz-gas/notification/files.ts';
import type { FileVersion } from '../../../schemas/nz-gas/notification/preferences.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { addDays } from '../../core/time/dates.ts';
import { linesAfterHeader, linesOf, registryMailOfLines } from '../registry/files.ts';
import { startOfNzDay } from '../time.ts';
import { SWITCH_FILE_TYPES } from './delivery.ts';
import { notificationMail } from './rows.ts';

export function periodFaults({ from, to }: ResendRequest): Fault[] {
  if (to < from) return [fault(NOTIFICATION_FAULTS.periodBackwards, 'to', `${to} is before ${from}`)];
  const last = addDays(from, RESEND_LIMITS.days - 1);
  return when(to > last, NOTIFICATION_FAULTS.periodTooLong, 'to', `it may end on ${last} at the latest`);
}

/** What a request asks for: whole New Zealand days, the first and the last included, and any types of file. */
export function soughtBy(
  action: ResendAction,
  { from, to, type }: ResendRequest,
): { start: Date; end: Date; types?: string[] } {
  const span = { start: startOfNzDay(from), end: startOfNzDay(addDays(to, 1)) };
  if (action === 'RSN') return span;
  return { ...span, types: type ? [FILE_TYPES.switchDelivery(type)] : SWITCH_FILE_TYPES };
}

/**
 * NP-040 and NP-050: one file of all that was `found`. Messages of one type make an ordinary file of that type.
 * Every type's rows start with P, so in a file of all types each message keeps the header that says what it is.
 */
export function resentMail(
  action: ResendAction,
  { type, userReference }: ResendRequest,
  to: Pick<Mail, 'recipient' | 'sentAt' | 'messageId'>,
  found: string[],
  fileVersion: FileVersion,
): Mail {
  const envelope = { ...to, userReference: userReference ?? null, resent: true };
  if (action === 'RSN') return notificationMail(envelope, found, fileVersion);
  if (!type) return registryMailOfLines({ ...envelope, ...MIXED_SWITCH_FILE }, found.flatMap(linesOf));
  const ofType = { ...envelope, type: FILE_TYPES.switchDelivery(type), prefix: type };
  return registryMailOfLines(ofType, found.flatMap(linesAfterHeader));
}
