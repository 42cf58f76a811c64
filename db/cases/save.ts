import type { Case, TimelineEntry } from '../../schemas/cases/case.ts';
import type { Deadline } from '../../schemas/cases/deadline.ts';
import { incoming } from '../columns.ts';
import { type Db, inBatches } from '../connection.ts';
import { cases, deadlines, timeline } from './tables.ts';

export type OfCase<T> = T & { caseId: string };

export interface CaseChange {
  after: Case;
  /** The deadlines as they were. One that is the same object in `after` is not written again. */
  deadlinesBefore: Deadline[];
  entries: TimelineEntry[];
  at: Date;
}

export async function saveCase(tx: Db, { after, deadlinesBefore, entries, at }: CaseChange): Promise<void> {
  const { deadlines: deadlinesAfter, appointments: _, members = [], ...row } = after;
  const viewers = [...Object.values(row.parties), ...members];
  await tx
    .insert(cases)
    // Only a working workflow gets here, so any fault found in it is over.
    .values({ ...row, openedAt: at, members, viewers, workflowFault: null })
    .onConflictDoUpdate({
      target: cases.id,
      set: incoming(cases, [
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
    });
  const ofCase = <T>(each: T): OfCase<T> => ({ ...each, caseId: row.id });
  await saveDeadlines(tx, deadlinesAfter.filter((each) => !deadlinesBefore.includes(each)).map(ofCase));
  await addToTimelines(tx, entries.map(ofCase));
}

export async function saveDeadlines(tx: Db, rows: OfCase<Deadline>[]): Promise<void> {
  for (const batch of inBatches(rows)) {
    await tx
      .insert(deadlines)
      .values(batch)
      .onConflictDoUpdate({
        target: [deadlines.caseId, deadlines.number],
        set: incoming(deadlines, [
          'term',
          'dueDate',
          'dueAt',
          'status',
          'suspended',
          'settledAt',
          'daysLate',
        ]),
      });
  }
}

export async function addToTimelines(tx: Db, rows: OfCase<TimelineEntry>[]): Promise<void> {
  for (const batch of inBatches(rows)) await tx.insert(timeline).values(batch);
}
