import { addMarket, listMarkets } from '../../../client/core/store-markets.ts';
import { AddedMarket, MarketView, NewMarket } from '../../../schemas/core/markets-api.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

export function storeMarketRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Markets'] });
  routes.list('/v1/markets', {
    summary: 'The markets that this store runs',
    item: MarketView,
    handler: ({ session }) => listMarkets(session),
  });

  routes.post('/v1/markets', {
    summary: 'Start to run another market',
    description:
      'It cannot be undone. Roles that name no market are tied to the markets that the store ran until now, so nobody gains a role by it.',
    config: OPERATOR_ONLY,
    body: NewMarket,
    response: { 200: AddedMarket, 201: AddedMarket },
    handler: async ({ session, body }, reply) => {
      const market = await addMarket(session, body.id);
      return reply.code(market.added ? 201 : 200).send(market);
    },
  });
}
