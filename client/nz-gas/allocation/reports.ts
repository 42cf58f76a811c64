import { readDocument } from '../../../db/core/mailbox/documents.ts';
import { gateVersions } from '../../../db/nz-gas/allocation/cycles.ts';
import { selectReports } from '../../../db/nz-gas/allocation/reports.ts';
import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { monthOf } from '../../../rules/core/time/dates.ts';
import { fileName, headerCells } from '../../../rules/nz-gas/allocation/reports/draft.ts';
import { gateRegister, profileRegister } from '../../../rules/nz-gas/allocation/reports/reference.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import {
  ALLOCATION_PATH,
  PUBLIC_REPORTS_PATH,
  type ReportQuery,
  type ReportView,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, WEBSITE } from '../../../schemas/nz-gas/allocation/codes.ts';
import { isStage } from '../../../schemas/nz-gas/allocation/job.ts';
import { REPORTS, type Register } from '../../../schemas/nz-gas/allocation/reports.ts';
import type { Engine } from '../../core/engine.ts';
import { Refusal } from '../../core/refusal.ts';
import { holdsAny, type Session } from '../../core/session.ts';

/** A caller, or with only the engine, the public. */
type Reader = Session | { engine: Engine; caller?: undefined };

export async function listPublishedReports(reader: Reader, query: ReportQuery): Promise<Page<ReportView>> {
  const page = await selectReports(reader.engine.db, recipientsFor(reader), query);
  const items = page.items.map(({ id, code, name, recipient, jobId, task, period, endedAt }) => ({
    id: String(id),
    code,
    name,
    recipient,
    run: String(jobId),
    period,
    stage: isStage(task) ? task : null,
    publishedAt: endedAt?.toISOString() ?? '',
    path: `${recipient === WEBSITE ? PUBLIC_REPORTS_PATH : `${ALLOCATION_PATH}/reports`}/${id}`,
  }));
  return { ...page, items };
}

export async function downloadReport(reader: Reader, id: number): Promise<Download> {
  const { db } = reader.engine;
  const [report] = (await selectReports(db, recipientsFor(reader), { id, limit: 1 })).items;
  if (!report) throw Refusal.because('notFound', `report ${id}`);
  return { name: report.name, content: await readDocument(db, report.documentId) };
}

/** GAR140 or GAM020, as the reference data now stands. */
export async function readRegister(
  { engine, store }: Session,
  code: Register,
): Promise<Record<string, unknown>[]> {
  return code === 'GAR140' ? gateRegister(await gateVersions(engine.db)) : profileRegister(store.refData);
}

export function registerFile(
  { caller, now, today }: Session,
  code: Register,
  records: Record<string, unknown>[],
): Download {
  const layout: Layout = REPORTS[code].layout;
  const to = caller.code.slice(0, 4).toUpperCase();
  const rows = [
    headerCells(now, code, { to }, records.length),
    ...records.map((record) => writeRecord(layout, record)),
  ];
  return { name: fileName({ period: monthOf(today), at: now }, code, to), content: writeSpreadsheet(rows) };
}

function recipientsFor(reader: Reader): string[] | undefined {
  if (!reader.caller) return [WEBSITE];
  return holdsAny(reader, AGENT_ROLES) ? undefined : [WEBSITE, reader.caller.code];
}
