import { UTCDate } from '@date-fns/utc';
import { startOfISOWeek } from 'date-fns/startOfISOWeek';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { Overview } from '../../../schemas/core/cases/overview.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { sortedGroups } from '../lists.ts';
import type { Declarations } from '../time/calendar.ts';
import { addDays } from '../time/dates.ts';
import { daysOverdue } from './deadlines.ts';

const AGE_BANDS = { '0–1': 1, '2–5': 5, '6–10': 10, '11+': Infinity };
const WEEKS = 12;

/** The Mondays of the last twelve weeks, this one last. */
export function recentWeeks(today: IsoDate): IsoDate[] {
  const monday = startOfISOWeek(new UTCDate(today)).toISOString().slice(0, 10);
  return Array.from({ length: WEEKS }, (_, index) => addDays(monday, 7 * (index + 1 - WEEKS)));
}

/** Counts each participant's oldest overdue deadline in each case, by its age. */
export function breachesByAge(
  oldest: Deadline[],
  now: Date,
  refData: Declarations,
): Pick<Overview, 'ageBands' | 'breaches'> {
  const limits = Object.values(AGE_BANDS);
  const breaches = sortedGroups(oldest, ({ owedBy }) => [owedBy]).map((own) => {
    const bands = own.map((deadline) =>
      limits.findIndex((limit) => daysOverdue(deadline, now, refData) <= limit),
    );
    return {
      participant: own[0].owedBy,
      byAge: limits.map((_, band) => bands.filter((each) => each === band).length),
    };
  });
  return { ageBands: Object.keys(AGE_BANDS), breaches };
}
