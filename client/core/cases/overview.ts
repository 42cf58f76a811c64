import { oldestOverdue } from '../../../db/core/cases/views.ts';
import { switchesByWeek } from '../../../db/nz-gas/switch/weekly.ts';
import { breachesByAge, recentWeeks } from '../../../rules/core/cases/overview.ts';
import { oversees } from '../../../rules/core/reference/participants.ts';
import type { Overview } from '../../../schemas/core/cases/overview.ts';
import type { Session } from '../session.ts';
import { countView } from './cases.ts';

/** Of the cases that the caller may see. */
export async function getOverview(session: Session): Promise<Overview> {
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
    countView(session, 'open'),
    countView(session, 'overdue'),
    countView(session, 'dueSoon'),
    countView(session, 'stuck'),
    switchesByWeek(db, 'requested', weeks[0] ?? today, viewer),
    switchesByWeek(db, 'completed', weeks[0] ?? today, viewer),
    oldestOverdue(db, viewer),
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
