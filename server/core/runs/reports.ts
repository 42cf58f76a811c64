import type { Engine } from '../../../client/core/index.ts';
import { downloadReport, getRun, listPublishedReports } from '../../../client/core/runs/index.ts';
import { IdParams, pageOf } from '../../../schemas/core/paging.ts';
import {
  PUBLIC_REPORTS_PATH,
  ReportQuery,
  ReportView,
  RUN_REPORTS_PATH,
  RUNS_PATH,
} from '../../../schemas/core/runs/api.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { A_FILE, linked, sendFile } from '../replies.ts';

const tags = ['Reports'];
const listing = { tags, querystring: ReportQuery, response: { 200: pageOf(ReportView) } };
const download = { tags, params: IdParams, response: { 200: A_FILE } };

export function runReportRoutes(api: Api): void {
  api.get(
    RUN_REPORTS_PATH,
    { schema: { ...listing, summary: 'The reports of runs that you may read, newest first' } },
    async (request) => linked(request, await listPublishedReports(request.session, request.query)),
  );

  api.get(
    `${RUN_REPORTS_PATH}/:id`,
    { schema: { ...download, summary: 'One report of a run' } },
    async ({ session, params }, reply) => sendFile(reply, await downloadReport(session, params.id)),
  );

  const querystring = ReportQuery.pick({ code: true, limit: true, after: true });
  api.get(
    `${RUNS_PATH}/:id/reports`,
    { schema: { ...listing, querystring, params: IdParams, summary: 'One run’s reports that you may read' } },
    async (request) => {
      const { session, params, query } = request;
      const { kind } = await getRun(session, params.id);
      return linked(request, await listPublishedReports(session, { ...query, kind, run: params.id }));
    },
  );
}

/** These need no token. */
export function publicReportRoutes(api: Api, engine: Engine, markets: readonly ServerMarket[]): void {
  const reader = { engine, store: { markets } };
  api.get(
    PUBLIC_REPORTS_PATH,
    { schema: { ...listing, summary: 'The public reports, newest first' } },
    async (request) => linked(request, await listPublishedReports(reader, request.query)),
  );

  api.get(
    `${PUBLIC_REPORTS_PATH}/:id`,
    { schema: { ...download, summary: 'One public report' } },
    async ({ params }, reply) => sendFile(reply, await downloadReport(reader, params.id)),
  );
}
