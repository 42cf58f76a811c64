import {
  allHandlersFinished,
  condition,
  continueAsNew,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { CaseActivities } from '../../../activities/core/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { handOver, wake } from '../definitions.ts';
import { ActivityQueue } from './activity-queue.ts';
import { OpenCase } from './open-case.ts';
import { lastLongEnough } from './shortest-run.ts';

export interface Following<Stage extends string> {
  subject: string;
  activities: CaseActivities<Stage>;
  /** Passed on by a run whose history had grown long. */
  carried: Standing<Stage> | undefined;
}

/**
 * The body of a case workflow. It takes the subject's messages, runs the protocol for each open
 * case, and returns when none is open. A later message starts a new run from the record.
 */
export async function followCases<Stage extends string, Timer extends string = never>(
  { subject, activities, carried }: Following<Stage>,
  protocol: (current: OpenCase<Stage, Timer>) => Promise<void>,
): Promise<void> {
  const queue = new ActivityQueue(subject, activities, carried);
  setHandler(handOver, (messageId) => queue.applyMessage(messageId));
  setHandler(wake, () => queue.read());

  const followed = new Set<string>();
  let hasFollowed = false;
  const failures: unknown[] = [];
  const unfollowed = (): string[] =>
    queue.standing?.cases.map(({ caseId }) => caseId).filter((id) => !followed.has(id)) ?? [];
  const nothingOwed = (): boolean => queue.standing?.cases.length === 0;
  const mayEnd = (): boolean =>
    queue.idle && allHandlersFinished() && (nothingOwed() || workflowInfo().continueAsNewSuggested);

  while (!mayEnd()) {
    for (const id of unfollowed()) {
      followed.add(id);
      hasFollowed = true;
      protocol(new OpenCase(id, queue)).then(
        () => followed.delete(id),
        (failure) => failures.push(failure),
      );
    }
    await condition(() => failures.length > 0 || unfollowed().length > 0 || mayEnd());
    if (failures.length > 0) throw failures[0];
    // A run that has carried a case is seldom followed at once by another.
    if (!hasFollowed && mayEnd() && nothingOwed())
      await lastLongEnough(
        () => !nothingOwed(),
        () => queue.requested,
      );
  }
  if (!nothingOwed()) await continueAsNew(subject, queue.standing);
}
