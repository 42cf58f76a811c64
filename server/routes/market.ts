import { z } from 'zod';
import { loadMarket } from '../../client/index.ts';
import { Market } from '../../schemas/market.ts';
import { OPERATOR_ONLY, OVERSEERS } from '../../schemas/participants.ts';
import { Instant, IsoDate } from '../../schemas/time.ts';
import type { Api } from '../api.ts';
import { validateAllButBody } from '../validation.ts';

const tags = ['Reference data'];
const Me = z.object({
  code: z.string(),
  roles: z.array(z.string()),
  sandbox: z.boolean(),
  now: Instant,
  today: IsoDate,
});

export function marketRoutes(api: Api): void {
  api.get(
    '/v1/me',
    { schema: { tags, summary: 'Who you are, and the market’s time', response: { 200: Me } } },
    ({ session: { caller, store, now, today } }) => ({
      ...caller,
      sandbox: store.sandbox,
      now: now.toISOString(),
      today,
    }),
  );

  api.get(
    '/v1/market',
    {
      config: { roles: OVERSEERS },
      schema: { tags, summary: 'The reference data, in the shape of market.json' },
    },
    ({ session }) => session.store.market,
  );

  api.patch(
    '/v1/market',
    {
      config: OPERATOR_ONLY,
      validatorCompiler: validateAllButBody,
      schema: { tags, summary: 'Add or replace entries of the reference data', body: Market },
    },
    ({ session, body }) => loadMarket(session, body, { note: 'Amended through the API' }),
  );
}
