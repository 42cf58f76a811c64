import type { Mail, WaitingMail } from '../../../schemas/core/files.ts';
import { sortedGroups } from '../lists.ts';
import { addDays, instantOf, localTime } from '../time/dates.ts';

/** When and how an item that is held for a batch goes. */
export interface BatchPlan {
  /** Times of day, as HH:MM. With none, the item goes at once. */
  times: string[];
  timeZone: string;
  /** A separate file for each sender. */
  bySender?: boolean;
  /** Makes one file of the contents of a batch's items. */
  join(recipient: string, batch: Batch, contents: string[]): Mail;
}

/** One participant's choices. Gives nothing for an item that goes at once. */
export type BatchPlanner = (item: WaitingMail) => BatchPlan | undefined;

/** Items of one type that go as one file. */
export interface Batch {
  at: Date;
  plan: BatchPlan;
  items: [WaitingMail, ...WaitingMail[]];
}

interface SortedMail {
  alone: WaitingMail[];
  batches: Batch[];
}

type Timetable = Pick<BatchPlan, 'times' | 'timeZone'>;

/** The first of the times of day to come after an instant, on whatever day. */
export function nextDelivery({ times, timeZone }: Timetable, after: Date): Date {
  const { date } = localTime(after, timeZone);
  const coming = [date, addDays(date, 1)].flatMap((day) =>
    times.map((time) => instantOf(day, time, timeZone).getTime()).filter((at) => at > after.getTime()),
  );
  return new Date(Math.min(...coming));
}

/**
 * Sorts waiting mail into the items that go alone, and the batches whose time has come. The rest is held,
 * unless it is `released`. An 11:00 batch is dated 11:00, even if nobody reads the mailbox until noon.
 */
export function sortMail(
  waiting: WaitingMail[],
  planOf: BatchPlanner,
  now: Date,
  released = false,
): SortedMail {
  const alone: WaitingMail[] = [];
  const due: (WaitingMail & Omit<Batch, 'items'>)[] = [];
  const timeOf = cachedNextDelivery();
  for (const item of waiting) {
    const plan = item.resent ? undefined : planOf(item);
    if (!plan?.times.length) alone.push(item);
    else {
      const at = timeOf(plan, item.sentAt);
      if (at <= now || released) due.push({ ...item, plan, at: at <= now ? at : now });
    }
  }
  const groups = sortedGroups(due, ({ at, type, plan, sender }) => [
    at.toISOString(),
    type,
    (plan.bySender && sender) || '',
  ]);
  return { alone, batches: groups.map((items) => ({ at: items[0].at, plan: items[0].plan, items })) };
}

/** The ids of the items that posting would date from `start` up to, but not including, `end`. */
export function dueWithin(
  { alone, batches }: SortedMail,
  { start, end }: Record<'start' | 'end', Date>,
): number[] {
  const dated = [
    ...alone,
    ...batches.flatMap(({ at, items }) => items.map(({ id }) => ({ id, sentAt: at }))),
  ];
  return dated.filter(({ sentAt }) => sentAt >= start && sentAt < end).map(({ id }) => id);
}

/** Time zones are slow to consult, and thousands of items may have come in one minute. */
function cachedNextDelivery(): typeof nextDelivery {
  const known = new Map<string, Date>();
  return (timetable, after) => {
    const key = `${Math.floor(after.getTime() / 60_000)} ${timetable.timeZone} ${timetable.times}`;
    const at = known.get(key) ?? nextDelivery(timetable, after);
    known.set(key, at);
    return at;
  };
}
