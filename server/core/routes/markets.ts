import { listMarkets } from '../../../client/core/store-markets.ts';
import { MarketView } from '../../../schemas/core/markets-api.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';

const tags = ['Markets'];

export function storeMarketRoutes(api: Api): void {
  api.get(
    '/v1/markets',
    { schema: { tags, summary: 'The markets that this store runs', response: { 200: listOf(MarketView) } } },
    ({ session }) => ({ items: listMarkets(session) }),
  );
}
