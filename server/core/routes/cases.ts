import { z } from 'zod';
import { caseKindsOf } from '../../../client/core/cases/kinds.ts';
import {
  exportCases,
  getCase,
  getCounting,
  getMessage,
  getOverview,
  listCases,
} from '../../../client/core/index.ts';
import { CaseFilters, CaseParams, CaseQuery, CaseView, Counting } from '../../../schemas/core/cases/api.ts';
import { Overview } from '../../../schemas/core/cases/overview.ts';
import { MessageView } from '../../../schemas/core/messages.ts';
import { IdParams, listOf, pageOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { A_FILE, linked, sendFile } from '../replies.ts';

const tags = ['Cases'];
const description =
  'A participant sees the cases to which it is a party. The operator sees all, and an industry body all of its markets’.';

function oneOf(given: string[]): z.ZodOptional<z.ZodType<string, string>> {
  const values = [...new Set(given)];
  return z.enum(values, { error: `Use one of ${values.join(', ')}.` }).optional();
}

export function caseRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const market = oneOf(markets.map(({ id }) => id));
  const kind = oneOf(caseKindsOf(markets).map((each) => each.kind));
  const figures = markets.flatMap(({ overviewFigures = [] }) => overviewFigures);

  api.get(
    '/v1/cases',
    {
      schema: {
        tags,
        summary: 'Cases, newest first',
        description,
        querystring: CaseQuery.extend({ market, kind }),
        response: { 200: pageOf(CaseView) },
      },
    },
    async (request) => linked(request, await listCases(request.session, request.query)),
  );

  api.get(
    '/v1/cases.csv',
    {
      schema: {
        tags,
        summary: 'Every matching case, for a spreadsheet',
        querystring: CaseFilters.extend({ market, kind }),
        response: { 200: A_FILE },
      },
    },
    async ({ session, query }, reply) => sendFile(reply, exportCases(session, query)),
  );

  api.get(
    '/v1/overview',
    {
      schema: {
        tags,
        summary: 'What needs attention, in numbers',
        querystring: z.object({ market }),
        response: {
          200: Overview.extend(
            Object.fromEntries(figures.map(({ field, schema }) => [field, schema.optional()])),
          ),
        },
      },
    },
    ({ session, query }) => getOverview(session, query),
  );

  api.get(
    '/v1/cases/:id/counting',
    {
      schema: {
        tags,
        summary: 'How each of a case’s due dates was counted',
        params: CaseParams,
        response: { 200: listOf(Counting) },
      },
    },
    async ({ session, params }) => ({ items: await getCounting(session, params.id) }),
  );

  api.get(
    '/v1/cases/:id',
    {
      schema: {
        tags,
        summary: 'A case, with its deadlines and timeline',
        description,
        params: CaseParams,
        response: { 200: CaseView },
      },
    },
    ({ session, params }) => getCase(session, params.id),
  );

  api.get(
    '/v1/messages/:id',
    {
      schema: {
        tags,
        summary: 'A message as it was sent, and its verdict',
        params: IdParams,
        response: { 200: MessageView },
      },
    },
    ({ session, params }) => getMessage(session, params.id),
  );
}
