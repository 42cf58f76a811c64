import {
  declareRolrEvent,
  getRolrEvent,
  listRolrEvents,
  previewRolrEvent,
} from '../../client/au-gas/index.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { Declaration, EventParams, ROLR_PATH, RolrPreview, RolrView } from '../../schemas/au-gas/rolr/api.ts';
import { OPERATOR, OVERSEERS } from '../../schemas/core/participants.ts';
import type { Api } from '../core/api.ts';
import { messageRoute } from '../core/message-route.ts';
import { routeGroup } from '../core/route-group.ts';
import { auHandler } from './messages.ts';

const tags = ['Retailer of last resort'];

export function auRolrRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.get(`${ROLR_PATH}/preview`, {
    summary: 'What a declaration would do, without making it',
    config: { roles: [OPERATOR] },
    params: RegionParams,
    querystring: Declaration,
    response: { 200: RolrPreview },
    handler: ({ session, params, query }) => previewRolrEvent(session, params.region, query),
  });

  const declaring = {
    tags,
    summary: 'Declare that a retailer has failed',
    params: RegionParams,
    body: Declaration,
  };
  api.post(ROLR_PATH, messageRoute(declaring, [OPERATOR], 'operations'), auHandler(declareRolrEvent));

  routes.list(ROLR_PATH, {
    summary: 'A market’s events, newest first',
    config: { roles: OVERSEERS },
    params: RegionParams,
    item: RolrView,
    handler: ({ session, params }) => listRolrEvents(session, params.region),
  });

  routes.get(`${ROLR_PATH}/:id`, {
    summary: 'An event and its progress',
    config: { roles: OVERSEERS },
    params: EventParams,
    response: { 200: RolrView },
    handler: ({ session, params }) => getRolrEvent(session, params.region, params.id),
  });
}
