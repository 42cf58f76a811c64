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
import { IdParams } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { routeGroup } from '../route-group.ts';

const description =
  'A participant sees the cases to which it is a party. The operator sees all, and an industry body all of its markets’.';

function oneOf(given: string[]): z.ZodOptional<z.ZodType<string, string>> {
  const values = [...new Set(given)];
  return z.enum(values, { error: `Use one of ${values.join(', ')}.` }).optional();
}

export function caseRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags: ['Cases'] });
  const market = oneOf(markets.map(({ id }) => id));
  const kind = oneOf(caseKindsOf(markets).map((each) => each.kind));
  const figures = markets.flatMap(({ overviewFigures = [] }) => overviewFigures);

  routes.page('/v1/cases', {
    summary: 'Cases, newest first',
    description,
    querystring: CaseQuery.extend({ market, kind }),
    item: CaseView,
    handler: ({ session, query }) => listCases(session, query),
  });

  routes.download('/v1/cases.csv', {
    summary: 'Every matching case, for a spreadsheet',
    querystring: CaseFilters.extend({ market, kind }),
    handler: ({ session, query }) => exportCases(session, query),
  });

  routes.get('/v1/overview', {
    summary: 'What needs attention, in numbers',
    querystring: z.object({ market }),
    response: {
      200: Overview.extend(
        Object.fromEntries(figures.map(({ field, schema }) => [field, schema.optional()])),
      ),
    },
    handler: ({ session, query }) => getOverview(session, query),
  });

  routes.list('/v1/cases/:id/counting', {
    summary: 'How each of a case’s due dates was counted',
    params: CaseParams,
    item: Counting,
    handler: ({ session, params }) => getCounting(session, params.id),
  });

  routes.get('/v1/cases/:id', {
    summary: 'A case, with its deadlines and timeline',
    description,
    params: CaseParams,
    response: { 200: CaseView },
    handler: ({ session, params }) => getCase(session, params.id),
  });

  routes.get('/v1/messages/:id', {
    summary: 'A message as it was sent, and its verdict',
    params: IdParams,
    response: { 200: MessageView },
    handler: ({ session, params }) => getMessage(session, params.id),
  });
}
