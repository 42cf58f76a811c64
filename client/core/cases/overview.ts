import { oldestOverdue } from '../../../db/core/cases/views.ts';
import { switchesByWeek } from '../../../db/nz-gas/switch/weekly.ts';
import { breachesByAge, recentWeeks } from '../../../rules/core/cases/overview.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import type { Overview } from '../../../schemas/core/cases/overview.ts';
import type { Session } from '../session.ts';
import { countView, requireKnownFilters } from './cases.ts';

/** Of the cases that the caller may see. */
export async function getOverview(
  session: Session,
  { market }: { market?: string | undefined } = {},
): Promise<Overview> {
  requireKnownFilters(session, { market });
  const {
    engine: { db },
    caller,
    store,
    now,
    today,
  } = session;
  const viewer = oversees(caller) ? undefined : caller.code;
  const weeks = recentWeeks(today);
  const [open, overdue, dueSoon, stuck, requested, completed, oldest] = await Promise.all([
    countView(session, 'open', market),
    countView(session, 'overdue', market),
    countView(session, 'dueSoon', market),
    countView(session, 'stuck', market),
    switchesByWeek(db, 'requested', weeks[0] ?? today, viewer),
    switchesByWeek(db, 'completed', weeks[0] ?? today, viewer),
    oldestOverdue(db, { viewer, market }),
  ]);
  return {
    counts: { open, overdue, dueSoon, stuck },
    switchesByWeek: weeks.map((week) => ({
      week,
      requested: requested.get(week) ?? 0,
      completed: completed.get(week) ?? 0,
    })),
    ...breachesByAge(oldest, now, store.refData),
  };
}
