import { oldestOverdue } from '../../../db/core/cases/views.ts';
import { breachesByAge } from '../../../rules/core/cases/overview.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import type { CaseFilters } from '../../../schemas/core/cases/api.ts';
import type { Overview } from '../../../schemas/core/cases/overview.ts';
import type { Session } from '../session.ts';
import { countView, partyIn, requireKnownFilters, viewerOf } from './cases.ts';

/** Of the cases that the caller may see, in one market or in all. */
export async function getOverview(
  session: Session,
  { market }: Pick<CaseFilters, 'market'> = {},
): Promise<Overview> {
  requireKnownFilters(session, { market });
  const { engine, store, now } = session;
  const viewer = viewerOf(session);
  const markets = store.markets.filter(({ id }) => id === (market ?? id));
  const [open, overdue, dueSoon, stuck, oldest, ...figures] = await Promise.all([
    countView(session, 'open', market),
    countView(session, 'overdue', market),
    countView(session, 'dueSoon', market),
    countView(session, 'stuck', market),
    oldestOverdue(engine.db, { viewer, market }),
    ...markets.flatMap(({ id, calendar, overviewFigures = [] }) => {
      const today = calendarOf(calendar, store.refData).dateAt(now);
      return overviewFigures.map(async ({ field, read }) => [
        field,
        await read(engine.db, today, partyIn(id, viewer)),
      ]);
    }),
  ]);
  return {
    counts: { open, overdue, dueSoon, stuck },
    ...Object.fromEntries(figures),
    ...breachesByAge(oldest, now, store.refData),
  };
}
