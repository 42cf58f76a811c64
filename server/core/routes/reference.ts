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
import { listOf, PAGING, pageOf } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY, OVERSEERS, ParticipantView } from '../../../schemas/core/participants.ts';
import { MarketVersion } from '../../../schemas/core/reference.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { referenceSchemaOf } from '../reference-schema.ts';
import { linked } from '../replies.ts';
import { validateAllButBody } from '../validation.ts';

const tags = ['Reference data'];
const ROLE_ENDINGS =
  'The answer is the whole reference data. If the change ends a role, or has entries for a market that the store does not run, `roleEndings` and `warnings` are added, which say what it leaves open or unused. A dry run gives only those two.';

export function marketRoutes(api: Api, markets: readonly ServerMarket[]): void {
  api.get(
    '/v1/me',
    { schema: { tags, summary: 'Who you are, and the market’s time', response: { 200: Me } } },
    ({ session }) => ({
      code: session.caller.code,
      ...rolesHeld(session, session.caller.code),
      sandbox: session.store.sandbox,
      now: session.now.toISOString(),
      today: session.today,
    }),
  );

  api.get(
    '/v1/market',
    {
      config: { roles: OVERSEERS },
      schema: { tags, summary: 'The reference data, in the shape of market.json' },
    },
    ({ session }) => getReferenceData(session),
  );

  api.get(
    '/v1/market/versions',
    {
      config: { roles: OVERSEERS },
      schema: {
        tags,
        summary: 'Who changed the reference data, newest first',
        querystring: z.strictObject(PAGING),
        response: { 200: pageOf(MarketVersion) },
      },
    },
    async (request) => linked(request, await listMarketVersions(request.session, request.query)),
  );

  api.get(
    '/v1/participants',
    {
      schema: {
        tags,
        summary: 'Every participant, with today’s roles',
        response: { 200: listOf(ParticipantView) },
      },
    },
    ({ session }) => ({ items: listParticipants(session) }),
  );

  api.patch(
    '/v1/market',
    {
      config: OPERATOR_ONLY,
      validatorCompiler: validateAllButBody,
      schema: {
        tags,
        summary: 'Add or correct entries of the reference data',
        description: `${CORRECTIONS} ${ROLE_ENDINGS}`,
        querystring: MarketChangeQuery,
        body: referenceSchemaOf(markets),
      },
    },
    async ({ session, body, query }) => {
      const preview = await previewMarket(session, body);
      if (query.dryRun) return { dryRun: true, ...preview };
      const refData = await loadMarket(session, body, { note: 'Amended through the API' });
      const isNotable = preview.roleEndings.length + preview.warnings.length > 0;
      return {
        ...getReferenceData({ ...session, store: { ...session.store, refData } }),
        ...(isNotable && preview),
      };
    },
  );
}
