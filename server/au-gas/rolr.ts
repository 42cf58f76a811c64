import {
  declareRolrEvent,
  getRolrEvent,
  listRolrEvents,
  previewRolrEvent,
} from '../../client/au-gas/index.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { Declaration, EventParams, ROLR_PATH, RolrPreview, RolrView } from '../../schemas/au-gas/rolr/api.ts';
import { listOf } from '../../schemas/core/paging.ts';
import { OPERATOR, OVERSEERS } from '../../schemas/core/participants.ts';
import type { Api } from '../core/api.ts';
import { messageRoute } from '../core/message-route.ts';
import { auHandler } from './messages.ts';

const tags = ['Retailer of last resort'];

export function auRolrRoutes(api: Api): void {
  api.get(
    `${ROLR_PATH}/preview`,
    {
      config: { roles: [OPERATOR] },
      schema: {
        tags,
        summary: 'What a declaration would do, without making it',
        params: RegionParams,
        querystring: Declaration,
        response: { 200: RolrPreview },
      },
    },
    ({ session, params, query }) => previewRolrEvent(session, params.region, query),
  );

  const declaring = {
    tags,
    summary: 'Declare that a retailer has failed',
    params: RegionParams,
    body: Declaration,
  };
  api.post(ROLR_PATH, messageRoute(declaring, [OPERATOR], 'operations'), auHandler(declareRolrEvent));

  api.get(
    ROLR_PATH,
    {
      config: { roles: OVERSEERS },
      schema: {
        tags,
        summary: 'A market’s events, newest first',
        params: RegionParams,
        response: { 200: listOf(RolrView) },
      },
    },
    async ({ session, params }) => ({ items: await listRolrEvents(session, params.region) }),
  );

  api.get(
    `${ROLR_PATH}/:id`,
    {
      config: { roles: OVERSEERS },
      schema: {
        tags,
        summary: 'An event and its progress',
        params: EventParams,
        response: { 200: RolrView },
      },
    },
    ({ session, params }) => getRolrEvent(session, params.region, params.id),
  );
}
