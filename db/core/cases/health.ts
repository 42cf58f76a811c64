import { and, eq, gt, lt, sql } from 'drizzle-orm';
import type { Subject } from '../../../schemas/core/cases/standing.ts';
import type { Db } from '../connection.ts';
import { messages, wakeups } from '../inbox/tables.ts';
import { isTicking } from './deadlines.ts';
import { cases, deadlines } from './tables.ts';
import { hasDeadline } from './views.ts';

export interface WatchedCase extends Subject {
  id: string;
  sequence: number;
  workflowFault: string | null;
  /** The record shows work that the workflow should have done by now. */
  lagging: boolean;
  timerOverdue: boolean;
}

export interface Patience {
  /** A timer due before this should have fired. */
  timersBefore: Date;
  /** A message or wake-up that has failed this often is not just slow. */
  attempts: number;
}

export async function openCasesAfter(
  db: Db,
  after: number,
  limit: number,
  patience: Patience,
): Promise<WatchedCase[]> {
  const ofCase = (queue: typeof messages | typeof wakeups) =>
    and(eq(queue.kind, cases.kind), eq(queue.subject, cases.subject));
  const messageFailing = sql`exists (select from ${messages} where ${ofCase(messages)}
    and ${messages.handedOverAt} is null and ${messages.attempts} >= ${patience.attempts})`;
  const aboutToWake = sql`exists (select from ${wakeups} where ${ofCase(wakeups)} and ${wakeups.attempts} < ${patience.attempts})`;
  const timerOverdue = hasDeadline(and(isTicking, lt(deadlines.dueAt, patience.timersBefore)));
  const { id, sequence, kind, subject, workflowFault } = cases;
  const lagging = sql<boolean>`${messageFailing} or ${timerOverdue}`;
  return (
    db
      .select({
        id,
        sequence,
        kind,
        subject,
        workflowFault,
        lagging,
        timerOverdue: sql<boolean>`${timerOverdue}`,
      })
      .from(cases)
      // The workflow of a case that was opened from outside it has yet to be started.
      .where(and(sql`${cases.open} and not ${aboutToWake}`, gt(sequence, after)))
      .orderBy(sequence)
      .limit(limit)
  );
}

export async function setWorkflowFault(db: Db, id: string, workflowFault: string | null): Promise<void> {
  await db
    .update(cases)
    .set({ workflowFault })
    .where(and(eq(cases.id, id), sql`${cases.open}`));
}

export async function hasOpenCase(db: Db, { kind, subject }: Subject): Promise<boolean> {
  return (
    (await db.$count(cases, and(eq(cases.kind, kind), eq(cases.subject, subject), sql`${cases.open}`))) > 0
  );
}

export async function isCaseOpen(db: Db, id: string): Promise<boolean> {
  return (await db.$count(cases, and(eq(cases.id, id), sql`${cases.open}`))) > 0;
}
