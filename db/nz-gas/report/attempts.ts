import { eq, isNull, sql } from 'drizzle-orm';
import type { ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import type { Db } from '../../core/connection.ts';
import { messages } from '../../core/inbox/tables.ts';
import { attempts, issues } from './tables.ts';

export interface PendingIssue {
  id: number;
  report: ReportName;
  period: string | null;
  requestedBy: string | null;
  attempts: number;
  startedAt: Date | null;
  fault: string | null;
}

/** The issues not yet sent, those tried least first, so that one that stops its worker goes behind the rest. */
export function pendingIssues(db: Db): Promise<PendingIssue[]> {
  const tried = sql<number>`coalesce(${attempts.count}, 0)`;
  const { id, report, period } = issues;
  const { startedAt, fault } = attempts;
  return db
    .select({ id, report, period, requestedBy: messages.sender, attempts: tried, startedAt, fault })
    .from(issues)
    .leftJoin(attempts, eq(attempts.issueId, id))
    .leftJoin(messages, eq(messages.id, issues.messageId))
    .where(isNull(issues.closedAt))
    .orderBy(tried, id);
}

export async function noteAttempt(db: Db, issueId: number, startedAt: Date): Promise<void> {
  await db
    .insert(attempts)
    .values({ issueId, count: 1, startedAt })
    .onConflictDoUpdate({ target: attempts.issueId, set: { count: sql`${attempts.count} + 1`, startedAt } });
}

export async function noteFault(db: Db, issueId: number, fault: string): Promise<void> {
  await db.update(attempts).set({ fault }).where(eq(attempts.issueId, issueId));
}
