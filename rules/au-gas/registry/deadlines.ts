import type { SiteCase } from '../../../schemas/au-gas/registry/site.ts';
import type { Deadline, Term } from '../../../schemas/core/cases/deadline.ts';
import type { CalendarId, IsoDate } from '../../../schemas/core/time.ts';
import { endDeadlines, startDeadline, withDeadline, withDeadlines } from '../../core/cases/deadlines.ts';
import { BUSINESS_HOURS } from '../../core/time/business-days.ts';
import type { RegionContext } from './step.ts';

export interface Duty {
  type: string;
  owedBy: string;
  term: Term;
}

/** By the close of a business day, counted from the day after `from`. */
export function byCloseOfBusiness(calendar: CalendarId, from: IsoDate, businessDays: number): Term {
  return { rule: 'businessDaysAfter', calendar, from, businessDays, time: BUSINESS_HOURS.close };
}

/** Starts the clock on a duty, or on a period that a party may use. */
export function owing<C extends SiteCase>(current: C, duty: Duty, { refData }: RegionContext): C {
  const started = startDeadline({ ...duty, threshold: null }, refData);
  return { ...current, deadlines: withDeadlines(current.deadlines, started) };
}

/** Puts what came of a deadline in its place. */
export function lapsed<C extends SiteCase>(current: C, deadline: Deadline): C {
  return { ...current, deadlines: withDeadline(current.deadlines, deadline) };
}

/** Ends every deadline that is still owed. */
export function discharged<C extends SiteCase>(
  current: C,
  inTime: 'met' | 'dropped',
  { at, refData }: RegionContext,
): C {
  return { ...current, deadlines: endDeadlines(current.deadlines, at, inTime, refData) };
}
