import { getCase, getMessage, listCases } from '../../client/index.ts';
import { CaseParams, CaseQuery, CaseView } from '../../schemas/cases/api.ts';
import { MessageView } from '../../schemas/messages.ts';
import { IdParams, pageOf } from '../../schemas/paging.ts';
import type { Api } from '../api.ts';
import { linked } from '../replies.ts';

const tags = ['Cases'];
const description =
  'A participant sees the cases to which it is a party. The operator and the industry body see all.';

export function caseRoutes(api: Api): void {
  api.get(
    '/v1/cases',
    {
      schema: {
        tags,
        summary: 'Cases, newest first',
        description,
        querystring: CaseQuery,
        response: { 200: pageOf(CaseView) },
      },
    },
    async (request) => linked(request, await listCases(request.session, request.query)),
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
