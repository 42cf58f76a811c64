import { addMarket, listMarkets } from '../../../client/core/store-markets.ts';
import { AddedMarket, MarketView, NewMarket } from '../../../schemas/core/markets-api.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';

const tags = ['Markets'];

export function storeMarketRoutes(api: Api): void {
  api.get(
    '/v1/markets',
    { schema: { tags, summary: 'The markets that this store runs', response: { 200: listOf(MarketView) } } },
    ({ session }) => ({ items: listMarkets(session) }),
  );

  api.post(
    '/v1/markets',
    {
      config: OPERATOR_ONLY,
      schema: {
        tags,
        summary: 'Start to run another market',
        description:
          'It cannot be undone. Roles that name no market are tied to the markets that the store ran until now, so nobody gains a role by it.',
        body: NewMarket,
        response: { 200: AddedMarket, 201: AddedMarket },
      },
    },
    async ({ session, body }, reply) => {
      const market = await addMarket(session, body.id);
      return reply.code(market.added ? 201 : 200).send(market);
    },
  );
}
