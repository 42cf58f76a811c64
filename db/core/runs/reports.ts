import { and, eq, getTableColumns, or } from 'drizzle-orm';
import type { Page } from '../../../schemas/core/paging.ts';
import type { ReportQuery } from '../../../schemas/core/runs/api.ts';
import type { Run } from '../../../schemas/core/runs/run.ts';
import { among, ifGiven } from '../columns.ts';
import type { Db } from '../connection.ts';
import { deleteDocuments, insertDocument } from '../mailbox/documents.ts';
import { selectPage } from '../paging.ts';
import { runReports, runs } from './tables.ts';

type ReportRow = typeof runReports.$inferSelect;
export type PublishedReport = ReportRow & Pick<Run, 'kind' | 'task' | 'period' | 'endedAt'>;

export interface WrittenReport {
  code: string;
  name: string;
  recipients: string[];
  public: boolean;
  gzipped: Buffer;
}

/** Everyone reads the public reports. A participant also reads its own, and all those of the kinds whose agent it is. */
export interface ReportReader {
  code: string;
  agentOf: string[];
}

export async function saveReports(tx: Db, runId: number, written: WrittenReport[]): Promise<void> {
  const rows = [];
  for (const { recipients, gzipped, ...report } of written) {
    const documentId = await insertDocument(tx, gzipped);
    rows.push(...recipients.map((recipient) => ({ ...report, runId, recipient, documentId })));
  }
  if (rows.length > 0) await tx.insert(runReports).values(rows);
}

export function reportsOfRun(db: Db, runId: number): Promise<ReportRow[]> {
  return db.select().from(runReports).where(eq(runReports.runId, runId)).orderBy(runReports.id);
}

export async function deleteReports(tx: Db, runId: number): Promise<void> {
  const deleted = await tx.delete(runReports).where(eq(runReports.runId, runId)).returning();
  await deleteDocuments(
    tx,
    deleted.map(({ documentId }) => documentId),
  );
}

/** Published reports, newest first. With no reader, the public ones. */
export function selectReports(
  db: Db,
  reader: ReportReader | undefined,
  { id, kind, code, period, run, ...paging }: ReportQuery & { id?: number },
): Promise<Page<PublishedReport>> {
  const ofRun = { kind: runs.kind, task: runs.task, period: runs.period, endedAt: runs.endedAt };
  const own = reader && or(eq(runReports.recipient, reader.code), among(runs.kind, reader.agentOf));
  const select = db
    .select({ ...getTableColumns(runReports), ...ofRun })
    .from(runReports)
    .innerJoin(runs, and(eq(runs.id, runReports.runId), eq(runs.status, 'published')));
  const where = and(
    or(eq(runReports.public, true), own),
    ifGiven(eq, runReports.id, id),
    kind ? eq(runs.kind, kind) : undefined,
    code ? eq(runReports.code, code) : undefined,
    period ? eq(runs.period, period) : undefined,
    ifGiven(eq, runs.id, run),
  );
  return selectPage(select, { by: runReports.id, first: 'newest', where }, paging);
}
