import { judgedDeadlines, runningDeadlines } from '../../../db/core/cases/deadlines.ts';
import { addToTimelines, clearStalls, type OfCase, saveDeadlines } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import { requestWakeups } from '../../../db/core/inbox/relay.ts';
import { isOwed, isTicking } from '../../../rules/core/cases/deadlines.ts';
import {
  type Circumstances,
  changedDays,
  recountEntries,
  rejudge,
} from '../../../rules/core/cases/recount.ts';
import { distinct, groupBy } from '../../../rules/core/lists.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { CaseKind } from '../cases/hooks.ts';
import { caseKindOf, marketOf } from '../cases/kinds.ts';
import type { ClientStore } from '../market.ts';

/**
 * Counts deadlines again on the calendars of the store's reference data, and gives the number that changed. Of the breaches,
 * it reads only those near a day that differs from `previous`, or all of them if that is not given.
 */
export async function recountDeadlines(
  tx: Db,
  store: Pick<ClientStore, 'markets' | 'refData'>,
  now: Date,
  previous?: ReferenceData,
): Promise<number> {
  const { markets, refData } = store;
  const days = previous ? changedDays(previous, refData) : [];
  const judged = previous && days.length === 0 ? [] : await judgedDeadlines(tx, markets, previous && days);
  const circumstances = new Map<OfCase<Deadline>, Circumstances | undefined>();
  for (const [{ loadCircumstances }, own] of byCaseKind(markets, judged)) {
    const of = await loadCircumstances?.(tx, distinct(own.map(({ subject }) => subject)), refData);
    for (const { deadline } of own) circumstances.set(deadline, of?.(deadline));
  }
  const changed = [...(await runningDeadlines(tx)), ...judged].flatMap((found) => {
    const { deadline: before, ...subject } = found;
    const { caseId } = before;
    const after = rejudge(before, refData, now, circumstances.get(before));
    if (after === before) return [];
    const calendar = before.term?.calendar ?? marketOf(markets, subject).calendar;
    const ownDays = days.filter((day) => day.calendar === calendar);
    const entries = recountEntries(before, after, ownDays, now).map((entry) => ({ ...entry, caseId }));
    return [{ ...subject, before, after: { ...after, caseId }, entries }];
  });

  await saveDeadlines(
    tx,
    changed.map(({ after }) => after),
  );
  await addToTimelines(
    tx,
    changed.flatMap(({ entries }) => entries),
  );
  for (const [{ onRecount }, own] of byCaseKind(markets, changed)) await onRecount?.(tx, own);
  const reopened = changed.filter(({ before, after }) => before.status === 'breached' && isTicking(after));
  await clearStalls(
    tx,
    reopened.map(({ after }) => after.caseId),
  );
  const owing = changed.filter(({ after }) => isOwed(after));
  await requestWakeups(tx, owing);
  return changed.length;
}

function byCaseKind<T extends { market: string; kind: string }>(
  markets: ClientStore['markets'],
  items: T[],
): [Partial<CaseKind>, T[]][] {
  return [...groupBy(items, (item) => caseKindOf(marketOf(markets, item), item.kind))].map(
    ([kind = {}, own]) => [kind, own],
  );
}
