import { z } from 'zod';
import { sendExchange } from '../../client/index.ts';
import { EXCHANGES, pathOf } from '../../schemas/au-exchange/catalogue.ts';
import { jsonOf } from '../../schemas/au-exchange/exchange.ts';
import { RegionParams } from '../../schemas/au-registry/regions.ts';
import type { Api } from '../api.ts';
import { auHandler } from '../au-messages.ts';
import { messageRoute } from '../message-route.ts';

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
