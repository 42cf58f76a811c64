import type { Mail, WaitingMail } from '../../../schemas/core/files.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { NOTIFICATION_FILE } from '../../../schemas/nz-gas/notification/files.ts';
import type { Preferences } from '../../../schemas/nz-gas/notification/preferences.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { MESSAGE_TYPES } from '../../../schemas/nz-gas/switch/messages.ts';
import type { Batch, BatchPlan, BatchPlanner } from '../../core/mailbox/batches.ts';
import { linesAfterHeader, registryMailOfLines } from '../registry/files.ts';

export const SWITCH_FILE_TYPES = MESSAGE_TYPES.map(FILE_TYPES.switchDelivery);

const MIDNIGHT: BatchPlan = { times: ['00:00'], timeZone: TIME_ZONES.nz, join };

/** MP-010, and sections 3.8 and 3.9. The acknowledgement of a file always goes at once. */
export function batchPlanner({ switchDelivery, overnight }: Preferences): BatchPlanner {
  return ({ type, sender }: WaitingMail) => {
    if (SWITCH_FILE_TYPES.includes(type)) return { ...MIDNIGHT, ...switchDelivery };
    if (type === NOTIFICATION_FILE.type) return overnight.notifications ? MIDNIGHT : undefined;
    const answersOnline = type === FILE_TYPES.acknowledgement && sender !== null;
    return answersOnline && overnight.acknowledgements ? MIDNIGHT : undefined;
  };
}

/** One header over the rows of a batch's files. */
function join(recipient: string, { at: sentAt, items: [{ type, name }] }: Batch, contents: string[]): Mail {
  const prefix = name.slice(0, 3);
  const envelope = { recipient, type, prefix, userReference: null, sentAt, messageId: null };
  return registryMailOfLines(envelope, contents.flatMap(linesAfterHeader));
}
