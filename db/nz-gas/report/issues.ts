import { and, eq, isNotNull, isNull, max } from 'drizzle-orm';
import type { ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { insertAll } from '../../core/bulk.ts';
import type { Db } from '../../core/connection.ts';
import { files, messages } from '../../core/inbox/tables.ts';
import { issues } from './tables.ts';

/** One that is there already is left alone. */
export function addIssues(tx: Db, rows: (typeof issues.$inferInsert)[]): Promise<void> {
  return insertAll(tx, issues, rows);
}

/** The last period that the timetable has seen to, for each report. */
export async function latestPeriods(tx: Db): Promise<Map<ReportName, string | null>> {
  const rows = await tx
    .select({ report: issues.report, period: max(issues.period) })
    .from(issues)
    .where(isNotNull(issues.period))
    .groupBy(issues.report);
  return new Map(rows.map(({ report, period }) => [report, period]));
}

/** Oldest first: all of them, or one sender's requests. */
export async function openIssues(tx: Db, sender?: string): Promise<number[]> {
  const rows = await tx
    .select({ id: issues.id })
    .from(issues)
    .leftJoin(messages, eq(messages.id, issues.messageId))
    .where(and(isNull(issues.closedAt), sender ? eq(messages.sender, sender) : undefined))
    .orderBy(issues.id);
  return rows.map(({ id }) => id);
}

export interface Issue {
  report: ReportName;
  period: string | null;
  request: { id: number; sender: string; receivedAt: Date; body: unknown } | null;
  userReference: string | null;
}

/** Closes an issue and gives it, unless it is closed already. A rival waits here for this transaction. */
export async function takeIssue(tx: Db, id: number, closedAt: Date): Promise<Issue | undefined> {
  if (!(await closeIssue(tx, id, closedAt))) return undefined;
  const { sender, receivedAt, body } = messages;
  const [issue] = await tx
    .select({
      report: issues.report,
      period: issues.period,
      request: { id: messages.id, sender, receivedAt, body },
      userReference: files.userReference,
    })
    .from(issues)
    .leftJoin(messages, eq(messages.id, issues.messageId))
    .leftJoin(files, eq(files.id, messages.fileId))
    .where(eq(issues.id, id));
  return issue;
}

/** False if it is closed already. */
export async function closeIssue(tx: Db, id: number, closedAt: Date): Promise<boolean> {
  const isOpen = and(eq(issues.id, id), isNull(issues.closedAt));
  return (await tx.update(issues).set({ closedAt }).where(isOpen).returning({ id: issues.id })).length > 0;
}
