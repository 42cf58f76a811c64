import { z } from 'zod';
import { sendExchange } from '../../client/au-gas/index.ts';
import { EXCHANGES, pathOf } from '../../schemas/au-gas/exchange/catalogue.ts';
import { jsonOf } from '../../schemas/au-gas/exchange/exchange.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import type { Api } from '../core/api.ts';
import type { ServerMarket } from '../core/market.ts';
import { messageRoute } from '../core/message-route.ts';
import { auHandler } from './messages.ts';

export function auExchangeRoutes(api: Api, markets: readonly ServerMarket[]): void {
  for (const exchange of EXCHANGES) {
    const bodies = Object.entries(exchange.forms)
      .filter(([region]) => markets.some(({ id }) => id === region))
      .map(([region, form]) => jsonOf(exchange, form).describe(`In ${region}`));
    if (bodies.length === 0) continue;
    const schema = {
      tags: ['Australian exchanges'],
      summary: exchange.title,
      params: RegionParams,
      body: z.union(bodies),
    };
    const senders = exchange.directions.map(([from]) => from);
    api.post(
      pathOf(exchange),
      messageRoute(schema, senders, 'service'),
      auHandler((session, message) => sendExchange(session, exchange, message)),
    );
  }
}
