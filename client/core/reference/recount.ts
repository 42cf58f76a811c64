import {
  type DeadlineOfSubject,
  judgedDeadlines,
  runningDeadlines,
} from '../../../db/core/cases/deadlines.ts';
import { addToTimelines, clearStalls, saveDeadlines } from '../../../db/core/cases/save.ts';
import type { Db } from '../../../db/core/connection.ts';
import { requestWakeups, workflowOf } from '../../../db/core/inbox/relay.ts';
import { loadRequests } from '../../../db/core/service-request/requests.ts';
import { addIncidents } from '../../../db/nz-gas/allocation/incidents.ts';
import { loadSwitches } from '../../../db/nz-gas/switch/switches.ts';
import { isOwed, isTicking } from '../../../rules/core/cases/deadlines.ts';
import {
  type Circumstances,
  changedDays,
  recountEntries,
  rejudge,
} from '../../../rules/core/cases/recount.ts';
import { distinct, groupBy } from '../../../rules/core/lists.ts';
import { requestCircumstances } from '../../../rules/core/service-request/duties.ts';
import { incidentsOnTimeline } from '../../../rules/nz-gas/allocation/cycle/incidents.ts';
import { switchCircumstances } from '../../../rules/nz-gas/switch/recount.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';

/**
 * Counts deadlines again on the calendars of `market`, and gives the number that changed. Of the breaches,
 * it reads only those near a day that differs from `previous`, or all of them if that is not given.
 */
export async function recountDeadlines(
  tx: Db,
  refData: ReferenceData,
  now: Date,
  previous?: ReferenceData,
): Promise<number> {
  const days = previous ? changedDays(previous, refData) : [];
  const judged = previous && days.length === 0 ? [] : await judgedDeadlines(tx, previous && days);
  const circumstancesOf = await loadCircumstances(tx, judged, refData);
  const changed = [...(await runningDeadlines(tx)), ...judged].flatMap((found) => {
    const { deadline: before, ...subject } = found;
    const { caseId } = before;
    const after = rejudge(before, refData, now, circumstancesOf(found));
    if (after === before) return [];
    const entries = recountEntries(before, after, days, now).map((entry) => ({ ...entry, caseId }));
    return [{ subject, before, after: { ...after, caseId }, entries }];
  });

  await saveDeadlines(
    tx,
    changed.map(({ after }) => after),
  );
  await addToTimelines(
    tx,
    changed.flatMap(({ entries }) => entries),
  );
  await addIncidents(
    tx,
    changed.flatMap(({ subject: { kind, subject }, entries }) =>
      kind === NZ_ALLOCATION ? incidentsOnTimeline(subject, entries) : [],
    ),
  );
  const reopened = changed.filter(({ before, after }) => before.status === 'breached' && isTicking(after));
  await clearStalls(
    tx,
    reopened.map(({ after }) => after.caseId),
  );
  const owing = changed.filter(({ after }) => isOwed(after)).map(({ subject }) => subject);
  await requestWakeups(
    tx,
    [...groupBy(owing, workflowOf).values()].map(([first]) => first),
  );
  return changed.length;
}

/** Switches and service requests hold facts that bear on whether a breach stands. */
async function loadCircumstances(
  tx: Db,
  judged: DeadlineOfSubject[],
  refData: ReferenceData,
): Promise<(found: DeadlineOfSubject) => Circumstances> {
  const subjectsOf = (kind: string): string[] =>
    distinct(judged.filter((each) => each.kind === kind).map(({ subject }) => subject));
  const byCase = <T extends { caseId: string }>(all: T[]): Map<string, T> =>
    new Map(all.map((each) => [each.caseId, each]));
  const icps = subjectsOf(NZ_SWITCH);
  const switches = byCase(icps.length > 0 ? await loadSwitches(tx, icps) : []);
  const requests = [];
  for (const subject of subjectsOf(SERVICE_REQUEST)) requests.push(...(await loadRequests(tx, subject)));
  const requestsByCase = byCase(requests);
  return ({ deadline }) => {
    const [current, request] = [switches.get(deadline.caseId), requestsByCase.get(deadline.caseId)];
    if (current) return switchCircumstances(current, deadline, refData);
    return request ? requestCircumstances(request, deadline) : {};
  };
}
