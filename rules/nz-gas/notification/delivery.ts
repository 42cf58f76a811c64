import type { Mail, WaitingMail } from '../../../schemas/core/files.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { NOTIFICATION_FILE } from '../../../schemas/nz-gas/notification/files.ts';
import type { Preferences } from '../../../schemas/nz-gas/notification/preferences.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { MESSAGE_TYPES } from '../../../schemas/nz-gas/switch/messages.ts';
import { sortedGroups } from '../../core/lists.ts';
import { addDays, instantOf } from '../../core/time/dates.ts';
import { linesAfterHeader, registryMailOfLines } from '../registry/files.ts';
import { nzTime } from '../time.ts';

export const SWITCH_FILE_TYPES = MESSAGE_TYPES.map(FILE_TYPES.switchDelivery);

const MIDNIGHT = ['00:00'];

/** Items of one type that go as one file. */
interface Batch {
  at: Date;
  items: [WaitingMail, ...WaitingMail[]];
}

/** The first of these times of day to come after an instant, on whatever day. */
export function nextDelivery(times: string[], after: Date): Date {
  const { date } = nzTime(after);
  const coming = [date, addDays(date, 1)].flatMap((day) =>
    times.map((time) => instantOf(day, time, TIME_ZONES.nz).getTime()).filter((at) => at > after.getTime()),
  );
  return new Date(Math.min(...coming));
}

/**
 * MP-010, and sections 3.8 and 3.9: sorts waiting mail into what goes as it is, and the batches whose
 * time has come. The rest is held, unless it is `released`. A batch is dated by its time, however
 * late anyone looks.
 */
export function sortMail(
  waiting: WaitingMail[],
  preferences: Preferences,
  now: Date,
  released = false,
): { alone: WaitingMail[]; batches: Batch[] } {
  const alone: WaitingMail[] = [];
  const due: (WaitingMail & { at: Date })[] = [];
  const timeOf = remembering(nextDelivery);
  for (const item of waiting) {
    const times = timesFor(item, preferences);
    if (times.length === 0) alone.push(item);
    else {
      const at = timeOf(times, item.sentAt);
      if (at <= now || released) due.push({ ...item, at: at <= now ? at : now });
    }
  }
  const split = ({ type, sender }: WaitingMail): string =>
    preferences.switchDelivery.bySender && SWITCH_FILE_TYPES.includes(type) ? (sender ?? '') : '';
  const groups = sortedGroups(due, (item) => [item.at.toISOString(), item.type, split(item)]);
  return { alone, batches: groups.map((items) => ({ at: items[0].at, items })) };
}

/** None for an item that goes at once, as the acknowledgement of a file always does. */
function timesFor(
  { type, sender, resent }: WaitingMail,
  { switchDelivery, overnight }: Preferences,
): string[] {
  if (resent) return [];
  if (SWITCH_FILE_TYPES.includes(type)) return switchDelivery.times;
  if (type === NOTIFICATION_FILE.type) return overnight.notifications ? MIDNIGHT : [];
  const answersOnline = type === FILE_TYPES.acknowledgement && sender !== null;
  return answersOnline && overnight.acknowledgements ? MIDNIGHT : [];
}

/** Time zones are slow to consult, and thousands of items may have come in one minute. */
function remembering(next: typeof nextDelivery): typeof nextDelivery {
  const known = new Map<string, Date>();
  return (times, after) => {
    const key = `${Math.floor(after.getTime() / 60_000)} ${times}`;
    const at = known.get(key) ?? next(times, after);
    known.set(key, at);
    return at;
  };
}

/** One header over the rows of a batch's files. */
export function batchMail(
  recipient: string,
  { at, items: [{ type, name }] }: Batch,
  contents: string[],
): Mail {
  const envelope = {
    recipient,
    type,
    prefix: name.slice(0, 3),
    userReference: null,
    sentAt: at,
    messageId: null,
  };
  return registryMailOfLines(envelope, contents.flatMap(linesAfterHeader));
}
