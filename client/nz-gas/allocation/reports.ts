import { gateVersions } from '../../../db/nz-gas/allocation/cycles.ts';
import { writeSpreadsheet } from '../../../rules/core/files/csv.ts';
import { monthOf } from '../../../rules/core/time/dates.ts';
import { fileName, headerCells } from '../../../rules/nz-gas/allocation/reports/draft.ts';
import { gateRegister, profileRegister } from '../../../rules/nz-gas/allocation/reports/reference.ts';
import type { Download } from '../../../schemas/core/files.ts';
import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type { ReportQuery, ReportView } from '../../../schemas/nz-gas/allocation/api.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { REPORTS, type Register } from '../../../schemas/nz-gas/allocation/reports.ts';
import * as runs from '../../core/runs/index.ts';
import { inNz, type Session } from '../session.ts';

export function listPublishedReports(reader: runs.Reader, query: ReportQuery): Promise<Page<ReportView>> {
  return runs.listPublishedReports(reader, { ...query, kind: NZ_ALLOCATION });
}

export function downloadReport(reader: runs.Reader, id: number): Promise<Download> {
  return runs.downloadReport(reader, id, NZ_ALLOCATION);
}

/** GAR140 or GAM020, as the reference data now stands. */
export async function readRegister(
  { engine, store }: Session,
  code: Register,
): Promise<Record<string, unknown>[]> {
  return code === 'GAR140' ? gateRegister(await gateVersions(engine.db)) : profileRegister(store.refData);
}

export function registerFile(session: Session, code: Register, records: Record<string, unknown>[]): Download {
  const { caller, now, today } = inNz(session);
  const layout: Layout = REPORTS[code].layout;
  const to = caller.code.slice(0, 4).toUpperCase();
  const rows = [
    headerCells(now, code, { to }, records.length),
    ...records.map((record) => writeRecord(layout, record)),
  ];
  return { name: fileName({ period: monthOf(today), at: now }, code, to), content: writeSpreadsheet(rows) };
}
