import { z } from 'zod';
import { CalendarId, Instant, IsoDate, Month } from '../time.ts';

const time = z.string().describe('HH:MM');
const endsAt = { time: time.optional().describe('HH:MM; the end of the day unless given') };

/** How a deadline is counted. It is kept, so that the count can be redone when the calendar changes. */
export const Term = z.discriminatedUnion('rule', [
  // What is received on a non-business day counts as received on the next business day.
  z.object({
    rule: z.literal('withinBusinessDays'),
    calendar: CalendarId,
    from: IsoDate,
    businessDays: z.int(),
    ...endsAt,
  }),
  z.object({
    rule: z.literal('businessDaysAfter'),
    calendar: CalendarId,
    from: IsoDate,
    businessDays: z.int(),
    ...endsAt,
  }),
  z.object({
    rule: z.literal('fullBusinessDays'),
    calendar: CalendarId,
    after: Instant,
    businessDays: z.int(),
  }),
  z.object({
    rule: z.literal('businessDayOfMonth'),
    calendar: CalendarId,
    month: Month,
    businessDay: z.int().describe('Counted from 1; -1 is the last'),
    time,
  }),
  z.object({ rule: z.literal('daysAfter'), calendar: CalendarId, from: IsoDate, days: z.int(), ...endsAt }),
  z.object({ rule: z.literal('hoursAfter'), calendar: CalendarId, after: Instant, hours: z.number() }),
  z.object({ rule: z.literal('startOfGasDay'), calendar: CalendarId, day: IsoDate }),
]);
export type Term = z.infer<typeof Term>;

export const DeadlineStatus = z.enum(['running', 'met', 'breached', 'dropped']);
export type DeadlineStatus = z.infer<typeof DeadlineStatus>;

/** Something a party must do by a time, and what came of it. */
export interface Deadline {
  /** Counts the case's deadlines in the order they were set. */
  number: number;
  type: string;
  owedBy: string;
  /** Null for a breach that is judged on receipt, and so was never counted down. */
  term: Term | null;
  dueDate: IsoDate;
  /** The first instant that is late. */
  dueAt: Date;
  status: DeadlineStatus;
  /** Still owed, but no breach is raised for now. */
  suspended: boolean;
  /** When it stopped being owed. A breached deadline stays owed until its message arrives. */
  settledAt: Date | null;
  /** Business days late, fixed once the deadline has ended. */
  daysLate: number | null;
  /** A breach of at most this many business days is an exception, which need not be alleged. */
  threshold: number | null;
  /** Set on a breach that ended without being done, so that lifting it does not show it as met. */
  unmet?: boolean | null;
  /** When a calendar change lifted its breach. */
  liftedAt?: Date | null;
}
