import { readDocument } from '../../../db/core/mailbox/documents.ts';
import { type ReportReader, selectReports } from '../../../db/core/runs/reports.ts';
import { unknownValueFaults } from '../../../rules/core/reference/filters.ts';
import { agentsOf, calculationsOf, findCalculation } from '../../../rules/core/runs/calculations.ts';
import type { Download } from '../../../schemas/core/files.ts';
import type { MarketDefinition } from '../../../schemas/core/market.ts';
import type { Page } from '../../../schemas/core/paging.ts';
import type { ReportEntry } from '../../../schemas/core/reports.ts';
import {
  PUBLIC_REPORTS_PATH,
  type ReportQuery,
  type ReportView,
  RUN_REPORTS_PATH,
} from '../../../schemas/core/runs/api.ts';
import type { RunKind } from '../../../schemas/core/runs/kind.ts';
import type { Engine } from '../engine.ts';
import { Refusal, refuseFaults } from '../refusal.ts';
import { holdsAny, type Session } from '../session.ts';
import { scopesOf } from './scope.ts';

/** A caller, or with no caller the public. */
export type Reader =
  Session | { engine: Engine; store?: { markets: readonly MarketDefinition[] }; caller?: undefined };

/** Newest first. */
export async function listPublishedReports(reader: Reader, query: ReportQuery): Promise<Page<ReportView>> {
  const { markets } = reader.store ?? reader.engine;
  const kinds = calculationsOf(markets).map(({ calculation }) => calculation);
  const [names, codes] = [
    kinds.map(({ kind }) => kind),
    kinds.flatMap(({ reports }) => Object.keys(reports)),
  ];
  refuseFaults(
    unknownValueFaults('kind', query.kind, names, 'invalid'),
    unknownValueFaults('code', query.code, codes, 'invalid'),
  );
  const page = await selectReports(reader.engine.db, accessOf(reader), query);
  const items = page.items.map((report) => ({
    id: String(report.id),
    code: report.code,
    name: report.name,
    recipient: report.recipient,
    public: report.public,
    run: String(report.runId),
    period: report.period,
    // A periodic report's job has the report's code for its task.
    stage:
      kinds.find(({ kind }) => kind === report.kind)?.stages?.find((each) => each === report.task) ?? null,
    publishedAt: report.endedAt?.toISOString() ?? '',
    path: `${pathOf(findCalculation(markets, report.kind)?.calculation, report.public)}/${report.id}`,
  }));
  return { ...page, items };
}

export async function downloadReport(reader: Reader, id: number, kind?: string): Promise<Download> {
  const { db } = reader.engine;
  const [report] = (await selectReports(db, accessOf(reader), { id, kind, limit: 1 })).items;
  if (!report) throw Refusal.because('notFound', `report ${id}`);
  return { name: report.name, content: await readDocument(db, report.documentId) };
}

/** The reports of a market's calculations, as `GET /v1/reports` lists them. */
export function reportEntriesOf({ calculations = [], roles }: MarketDefinition): ReportEntry[] {
  return calculations.flatMap((calculation) =>
    Object.entries(calculation.reports).map(([code, { title, audience, format = 'csv' }]) => ({
      code,
      title,
      path: `${pathOf(calculation, audience === 'public')}?code=${code}`,
      formats: [format],
      audience: [...agentsOf(calculation), ...(audience === 'public' ? roles : audience)],
    })),
  );
}

function pathOf(kind: RunKind | undefined, isPublic: boolean): string {
  return isPublic ? PUBLIC_REPORTS_PATH : (kind?.reportsPath ?? RUN_REPORTS_PATH);
}

function accessOf(reader: Reader): ReportReader | undefined {
  if (!reader.caller) return undefined;
  const own = scopesOf(reader).filter(({ session, calculation }) => holdsAny(session, agentsOf(calculation)));
  return { code: reader.caller.code, agentOf: own.map(({ calculation }) => calculation.kind) };
}
