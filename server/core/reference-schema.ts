import type { z } from 'zod';
import { listsOf, type MarketDefinition } from '../../schemas/core/market.ts';
import { documentOf } from '../../schemas/core/reference.ts';

/** A `market.json` for these markets, as the OpenAPI document shows it. The console makes its forms from this. */
export function referenceSchemaOf(markets: readonly MarketDefinition[]): z.ZodObject {
  const lists = Object.entries(listsOf(markets)).map(([name, list]) => {
    const own = markets.filter(({ referenceLists = {} }) => name in referenceLists).map(({ id }) => id);
    const ofMarkets = own.length > 0 && { 'x-markets': own, 'x-market-field': list.marketField };
    return [name, { ...list, entry: list.entry.meta({ 'x-key': list.key, ...ofMarkets }) }];
  });
  return documentOf(Object.fromEntries(lists));
}
