import type { Case, TimelineEntry } from '../../../schemas/core/cases/case.ts';
import type { Deadline } from '../../../schemas/core/cases/deadline.ts';
import { appending, jointWriter, upserting, writer } from '../bulk.ts';
import { among } from '../columns.ts';
import type { Db } from '../connection.ts';
import { cases, deadlines, timeline } from './tables.ts';

export type OfCase<T> = T & { caseId: string };

export interface CaseChange {
  after: Case;
  /** The deadlines as they were. One that is the same object in `after` is not written again. */
  deadlinesBefore: Deadline[];
  entries: TimelineEntry[];
  at: Date;
}

/** With `rowsOf`, for a process that writes its own tables in the same statement as its case. */
export const CASE_WRITING = {
  cases: upserting(cases, [
    'stage',
    'open',
    'parties',
    'members',
    'viewers',
    'waitingOn',
    'stall',
    'facts',
    'workflowFault',
  ]),
  deadlines: upserting(deadlines, [
    'term',
    'dueDate',
    'dueAt',
    'status',
    'suspended',
    'settledAt',
    'daysLate',
    'threshold',
    'unmet',
    'liftedAt',
  ]),
  timeline: appending(timeline),
};

const saveTogether = jointWriter(CASE_WRITING);

export const saveDeadlines: (tx: Db, rows: OfCase<Deadline>[]) => Promise<void> = writer(
  CASE_WRITING.deadlines,
);

export const addToTimelines: (tx: Db, rows: OfCase<TimelineEntry>[]) => Promise<void> = writer(
  CASE_WRITING.timeline,
);

/** For cases that were stuck for want of a running deadline, and have one again. */
export async function clearStalls(tx: Db, caseIds: string[]): Promise<void> {
  if (caseIds.length > 0) await tx.update(cases).set({ stall: null }).where(among(cases.id, caseIds));
}

export function saveCase(tx: Db, change: CaseChange): Promise<void> {
  return saveTogether(tx, rowsOf(change));
}

export function rowsOf({
  after,
  deadlinesBefore,
  entries,
  at,
}: CaseChange): Parameters<typeof saveTogether>[1] {
  const viewers = [...Object.values(after.parties), ...(after.members ?? [])];
  const ofCase = <T>(each: T): OfCase<T> => ({ ...each, caseId: after.id });
  return {
    // Only a working workflow gets here, so any fault found in it is over.
    cases: [{ ...after, openedAt: at, viewers, workflowFault: null }],
    deadlines: after.deadlines.filter((each) => !deadlinesBefore.includes(each)).map(ofCase),
    timeline: entries.map(ofCase),
  };
}
