import * as client from '../../../client/core/runs/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import {
  CalculationView,
  CompareQuery,
  ExplainQuery,
  Explanation,
  FigureChange,
  FigureView,
  REPEATED,
  RUNS_PATH,
  RunQuery,
  RunRequest,
  RunView,
} from '../../../schemas/core/runs/api.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { sendPending } from '../replies.ts';
import { routeGroup } from '../route-group.ts';
import { runLifeRoutes } from './life.ts';
import { runReportRoutes } from './reports.ts';

const tags = ['Runs'];

export function runRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags });
  // These admit the roles of any calculation. The client then asks for those of the run's own.
  const { agents, analysts } = client.rolesOfRuns(markets);

  routes.list('/v1/calculations', {
    summary: 'The kinds of run there are',
    item: CalculationView,
    handler: ({ session }) => client.listCalculations(session),
  });

  routes.page(RUNS_PATH, {
    summary: 'Runs, newest first',
    querystring: RunQuery,
    item: RunView,
    handler: ({ session, query }) => client.listRuns(session, query),
  });

  routes.post(RUNS_PATH, {
    summary: 'Trigger a run',
    description:
      'A repeated trigger gives the run that it brought about, unless that one failed or was cancelled.',
    config: { roles: agents, right: 'allocation' },
    body: RunRequest,
    response: { 202: RunView.extend(REPEATED) },
    handler: async ({ session, body }, reply) =>
      sendPending(reply, RUNS_PATH, await client.triggerRun(session, body)),
  });

  runLifeRoutes(api, { path: RUNS_PATH, tags, agents, analysts, view: RunView, client });
  figureRoutes(api);
  runReportRoutes(api);
}

function figureRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });

  routes.list(`${RUNS_PATH}/:id/figures`, {
    summary: 'The figures of a run that you may see',
    params: IdParams,
    item: FigureView,
    handler: ({ session, params }) => client.listFigures(session, params.id),
  });

  routes.get(`${RUNS_PATH}/:id/explain`, {
    summary: 'From input rows to one figure',
    params: IdParams,
    querystring: ExplainQuery,
    response: { 200: Explanation },
    handler: ({ session, params, query }) => client.explainFigure(session, params.id, query.figure),
  });

  routes.list(`${RUNS_PATH}/:id/compare`, {
    summary: 'The figures that differ from another run’s',
    params: IdParams,
    querystring: CompareQuery,
    item: FigureChange,
    handler: ({ session, params, query }) => client.compareRuns(session, params.id, query.with),
  });
}
