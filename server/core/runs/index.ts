import * as client from '../../../client/core/runs/index.ts';
import { IdParams, listOf, pageOf } from '../../../schemas/core/paging.ts';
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
import { linked, sendPending } from '../replies.ts';
import { runLifeRoutes } from './life.ts';
import { runReportRoutes } from './reports.ts';

const tags = ['Runs'];

export function runRoutes(api: Api, markets: readonly ServerMarket[]): void {
  // These admit the roles of any calculation. The client then asks for those of the run's own.
  const { agents, analysts } = client.rolesOfRuns(markets);

  api.get(
    '/v1/calculations',
    { schema: { tags, summary: 'The kinds of run there are', response: { 200: listOf(CalculationView) } } },
    ({ session }) => ({ items: client.listCalculations(session) }),
  );

  api.get(
    RUNS_PATH,
    {
      schema: {
        tags,
        summary: 'Runs, newest first',
        querystring: RunQuery,
        response: { 200: pageOf(RunView) },
      },
    },
    async (request) => linked(request, await client.listRuns(request.session, request.query)),
  );

  api.post(
    RUNS_PATH,
    {
      config: { roles: agents, right: 'allocation' },
      schema: {
        tags,
        summary: 'Trigger a run',
        description:
          'A repeated trigger gives the run that it brought about, unless that one failed or was cancelled.',
        body: RunRequest,
        response: { 202: RunView.extend(REPEATED) },
      },
    },
    async ({ session, body }, reply) => sendPending(reply, RUNS_PATH, await client.triggerRun(session, body)),
  );

  runLifeRoutes(api, { path: RUNS_PATH, tags, agents, analysts, view: RunView, client });
  figureRoutes(api);
  runReportRoutes(api);
}

function figureRoutes(api: Api): void {
  const ofRun = { tags, params: IdParams };

  api.get(
    `${RUNS_PATH}/:id/figures`,
    {
      schema: {
        ...ofRun,
        summary: 'The figures of a run that you may see',
        response: { 200: listOf(FigureView) },
      },
    },
    async ({ session, params }) => ({ items: await client.listFigures(session, params.id) }),
  );

  api.get(
    `${RUNS_PATH}/:id/explain`,
    {
      schema: {
        ...ofRun,
        summary: 'From input rows to one figure',
        querystring: ExplainQuery,
        response: { 200: Explanation },
      },
    },
    ({ session, params, query }) => client.explainFigure(session, params.id, query.figure),
  );

  api.get(
    `${RUNS_PATH}/:id/compare`,
    {
      schema: {
        ...ofRun,
        summary: 'The figures that differ from another run’s',
        querystring: CompareQuery,
        response: { 200: listOf(FigureChange) },
      },
    },
    async ({ session, params, query }) => ({
      items: await client.compareRuns(session, params.id, query.with),
    }),
  );
}
