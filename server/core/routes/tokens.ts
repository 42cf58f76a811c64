import { issueToken, listTokens, revokeToken } from '../../../client/core/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import { IssuedToken, TokenRequest, TokenView } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

export function tokenRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Tokens'], config: { right: 'supervisor' } });
  routes.list('/v1/tokens', {
    summary: 'The tokens that you manage, without their secrets',
    item: TokenView,
    handler: ({ session }) => listTokens(session),
  });

  routes.post('/v1/tokens', {
    summary: 'Issue a token',
    body: TokenRequest,
    response: { 201: IssuedToken },
    handler: async ({ session, body }, reply) => reply.code(201).send(await issueToken(session, body)),
  });

  routes.delete('/v1/tokens/:id', {
    summary: 'Revoke a token',
    params: IdParams,
    response: { 200: TokenView },
    handler: ({ session, params }) => revokeToken(session, params.id),
  });
}
