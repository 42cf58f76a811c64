import type { Engine } from '../../../client/core/index.ts';
import { downloadReport, getRun, listPublishedReports } from '../../../client/core/runs/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import {
  PUBLIC_REPORTS_PATH,
  ReportQuery,
  ReportView,
  RUN_REPORTS_PATH,
  RUNS_PATH,
} from '../../../schemas/core/runs/api.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { routeGroup } from '../route-group.ts';

const tags = ['Reports'];

export function runReportRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.page(RUN_REPORTS_PATH, {
    summary: 'The reports of runs that you may read, newest first',
    querystring: ReportQuery,
    item: ReportView,
    handler: ({ session, query }) => listPublishedReports(session, query),
  });

  routes.download(`${RUN_REPORTS_PATH}/:id`, {
    summary: 'One report of a run',
    params: IdParams,
    handler: ({ session, params }) => downloadReport(session, params.id),
  });

  routes.page(`${RUNS_PATH}/:id/reports`, {
    summary: 'One run’s reports that you may read',
    params: IdParams,
    querystring: ReportQuery.pick({ code: true, limit: true, after: true }),
    item: ReportView,
    handler: async ({ session, params, query }) => {
      const { kind } = await getRun(session, params.id);
      return listPublishedReports(session, { ...query, kind, run: params.id });
    },
  });
}

/** These need no token. */
export function publicReportRoutes(api: Api, engine: Engine, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags });
  const reader = { engine, store: { markets } };
  routes.page(PUBLIC_REPORTS_PATH, {
    summary: 'The public reports, newest first',
    querystring: ReportQuery,
    item: ReportView,
    handler: ({ query }) => listPublishedReports(reader, query),
  });

  routes.download(`${PUBLIC_REPORTS_PATH}/:id`, {
    summary: 'One public report',
    params: IdParams,
    handler: ({ params }) => downloadReport(reader, params.id),
  });
}
