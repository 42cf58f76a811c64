import { z } from 'zod';
import { sendExchange } from '../../client/au-gas/index.ts';
import { EXCHANGES, pathOf } from '../../schemas/au-gas/exchange/catalogue.ts';
import { jsonOf } from '../../schemas/au-gas/exchange/exchange.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import type { Api } from '../core/api.ts';
import { messageRoute } from '../core/message-route.ts';
import { auHandler } from './messages.ts';

export function auExchangeRoutes(api: Api): void {
  for (const exchange of EXCHANGES) {
    const bodies = Object.entries(exchange.forms).map(([region, form]) =>
      jsonOf(exchange, form).describe(`In ${region}`),
    );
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
