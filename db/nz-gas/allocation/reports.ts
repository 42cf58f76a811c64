import { and, desc, eq, getTableColumns, inArray, lt } from 'drizzle-orm';
import type { Page } from '../../../schemas/core/paging.ts';
import type { ReportQuery } from '../../../schemas/nz-gas/allocation/api.ts';
import type { Job } from '../../../schemas/nz-gas/allocation/job.ts';
import type { ReportCode } from '../../../schemas/nz-gas/allocation/reports.ts';
import type { Db } from '../../core/connection.ts';
import { deleteDocuments, insertDocument } from '../../core/mailbox/documents.ts';
import { toPage } from '../../core/paging.ts';
import { jobs, reports } from './tables.ts';

export type ReportRow = typeof reports.$inferSelect;
export type PublishedReport = ReportRow & Pick<Job, 'task' | 'period' | 'endedAt'>;

export interface WrittenReport {
  code: ReportCode;
  name: string;
  recipients: string[];
  gzipped: Buffer;
}

export async function saveReports(tx: Db, jobId: number, written: WrittenReport[]): Promise<void> {
  const rows = [];
  for (const { code, name, recipients, gzipped } of written) {
    const documentId = await insertDocument(tx, gzipped);
    rows.push(...recipients.map((recipient) => ({ jobId, code, name, recipient, documentId })));
  }
  await tx.insert(reports).values(rows);
}

export function reportsOfJob(db: Db, jobId: number): Promise<ReportRow[]> {
  return db.select().from(reports).where(eq(reports.jobId, jobId)).orderBy(reports.id);
}

/** For a job that has failed part of the way. */
export async function deleteReports(tx: Db, jobId: number): Promise<void> {
  const deleted = await tx.delete(reports).where(eq(reports.jobId, jobId)).returning();
  await deleteDocuments(
    tx,
    deleted.map(({ documentId }) => documentId),
  );
}

/** Published reports, newest first. With no `recipients`, everyone's. */
export async function selectReports(
  db: Db,
  recipients: string[] | undefined,
  { id, code, period, run, limit, after }: ReportQuery & { id?: number },
): Promise<Page<PublishedReport>> {
  const rows = await db
    .select({ ...getTableColumns(reports), task: jobs.task, period: jobs.period, endedAt: jobs.endedAt })
    .from(reports)
    .innerJoin(jobs, and(eq(jobs.id, reports.jobId), eq(jobs.status, 'published')))
    .where(
      and(
        recipients && inArray(reports.recipient, recipients),
        id === undefined ? undefined : eq(reports.id, id),
        code && eq(reports.code, code),
        period ? eq(jobs.period, period) : undefined,
        run === undefined ? undefined : eq(jobs.id, run),
        after === undefined ? undefined : lt(reports.id, after),
      ),
    )
    .orderBy(desc(reports.id))
    .limit(limit + 1);
  return toPage(rows, limit, (row) => row.id);
}
