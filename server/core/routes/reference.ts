import { z } from 'zod';
import {
  getReferenceData,
  listMarketVersions,
  listParticipants,
  loadMarket,
  previewMarket,
} from '../../../client/core/index.ts';
import { rolesHeld } from '../../../client/core/session.ts';
import { Me } from '../../../schemas/core/access/api.ts';
import { MarketChangeQuery } from '../../../schemas/core/cases/role-endings.ts';
import { CORRECTIONS } from '../../../schemas/core/corrections.ts';
import { PAGING } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY, OVERSEERS, ParticipantView } from '../../../schemas/core/participants.ts';
import { MarketVersion } from '../../../schemas/core/reference.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { referenceSchemaOf } from '../reference-schema.ts';
import { routeGroup } from '../route-group.ts';
import { validateAllButBody } from '../validation.ts';

const ROLE_ENDINGS =
  'The answer is the whole reference data. If the change ends a role, or has entries for a market that the store does not run, `roleEndings` and `warnings` are added, which say what it leaves open or unused. A dry run gives only those two.';

export function marketRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags: ['Reference data'] });
  routes.get('/v1/me', {
    summary: 'Who you are, and the market’s time',
    response: { 200: Me },
    handler: ({ session }) => ({
      code: session.caller.code,
      ...rolesHeld(session, session.caller.code),
      sandbox: session.store.sandbox,
      now: session.now.toISOString(),
      today: session.today,
    }),
  });

  routes.get('/v1/market', {
    summary: 'The reference data, in the shape of market.json',
    config: { roles: OVERSEERS },
    handler: ({ session }) => getReferenceData(session),
  });

  routes.page('/v1/market/versions', {
    summary: 'Who changed the reference data, newest first',
    config: { roles: OVERSEERS },
    querystring: z.strictObject(PAGING),
    item: MarketVersion,
    handler: ({ session, query }) => listMarketVersions(session, query),
  });

  routes.list('/v1/participants', {
    summary: 'Every participant, with today’s roles',
    item: ParticipantView,
    handler: ({ session }) => listParticipants(session),
  });

  routes.patch('/v1/market', {
    summary: 'Add or correct entries of the reference data',
    description: `${CORRECTIONS} ${ROLE_ENDINGS}`,
    config: OPERATOR_ONLY,
    validatorCompiler: validateAllButBody,
    querystring: MarketChangeQuery,
    body: referenceSchemaOf(markets),
    handler: async ({ session, body, query }) => {
      const preview = await previewMarket(session, body);
      if (query.dryRun) return { dryRun: true, ...preview };
      const refData = await loadMarket(session, body, { note: 'Amended through the API' });
      const isNotable = preview.roleEndings.length + preview.warnings.length > 0;
      return {
        ...getReferenceData({ ...session, store: { ...session.store, refData } }),
        ...(isNotable && preview),
      };
    },
  });
}
