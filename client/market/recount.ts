import { runningDeadlines } from '../../db/cases/deadlines.ts';
import { addToTimelines, saveDeadlines } from '../../db/cases/save.ts';
import type { Db } from '../../db/connection.ts';
import { requestWakeups } from '../../db/inbox/relay.ts';
import { recount } from '../../rules/cases/deadlines.ts';
import { deadlineEntries } from '../../rules/cases/timeline.ts';
import type { Market } from '../../schemas/market.ts';

/** Counts deadlines again on the calendars of `market`, and gives the number that changed. */
export async function recountDeadlines(
  tx: Db,
  market: Market,
  now: Date,
  _previous: Market = market,
): Promise<number> {
  const moved = (await runningDeadlines(tx)).flatMap(({ deadline: before, ...subject }) => {
    const after = recount(before, market);
    return after === before ? [] : [{ subject, before, after: { ...after, caseId: before.caseId } }];
  });
  await saveDeadlines(
    tx,
    moved.map(({ after }) => after),
  );
  await addToTimelines(
    tx,
    moved.flatMap(({ before, after }) =>
      deadlineEntries([before], [after], now).map((entry) => ({ ...entry, caseId: after.caseId })),
    ),
  );
  await requestWakeups(tx, [
    ...new Map(moved.map(({ subject }) => [`${subject.kind} ${subject.subject}`, subject])).values(),
  ]);
  return moved.length;
}
