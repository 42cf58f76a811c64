import { issueToken, listTokens, revokeToken } from '../../../client/core/index.ts';
import { IdParams, listOf } from '../../../schemas/core/paging.ts';
import { IssuedToken, TokenRequest, TokenView } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';

const tags = ['Tokens'];
const config = { right: 'supervisor' } as const;

export function tokenRoutes(api: Api): void {
  api.get(
    '/v1/tokens',
    {
      config,
      schema: {
        tags,
        summary: 'The tokens that you manage, without their secrets',
        response: { 200: listOf(TokenView) },
      },
    },
    async ({ session }) => ({ items: await listTokens(session) }),
  );

  api.post(
    '/v1/tokens',
    {
      config,
      schema: { tags, summary: 'Issue a token', body: TokenRequest, response: { 201: IssuedToken } },
    },
    async ({ session, body }, reply) => reply.code(201).send(await issueToken(session, body)),
  );

  api.delete(
    '/v1/tokens/:id',
    { config, schema: { tags, summary: 'Revoke a token', params: IdParams, response: { 200: TokenView } } },
    ({ session, params }) => revokeToken(session, params.id),
  );
}
