import { ENQUIRIES, listEnquiries, sendEnquiry } from '../../client/au-gas/index.ts';
import { DISCOVERY_PATH, Discovery, EnquiryQuery, EnquiryView } from '../../schemas/au-gas/discovery/api.ts';
import { REGISTER_READERS } from '../../schemas/au-gas/registry/api.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import type { Api } from '../core/api.ts';
import { messageRoute } from '../core/message-route.ts';
import { routeGroup } from '../core/route-group.ts';
import { auHandler } from './messages.ts';

const tags = ['MIRN discovery'];

export function auDiscoveryRoutes(api: Api): void {
  for (const [step, inbound] of Object.entries(ENQUIRIES)) {
    const schema = {
      tags,
      summary: inbound.title,
      params: RegionParams,
      body: inbound.schema,
      response: { 201: Discovery.describe('Answered') },
    };
    api.post(
      `${DISCOVERY_PATH}/${step}`,
      messageRoute(schema, ['retailer'], 'service'),
      auHandler((session, message) => sendEnquiry(session, inbound, message)),
    );
  }

  routeGroup(api, { tags }).page(`${DISCOVERY_PATH}/enquiries`, {
    summary: 'Who asked what, and what they were told',
    config: { roles: REGISTER_READERS },
    params: RegionParams,
    querystring: EnquiryQuery,
    item: EnquiryView,
    handler: ({ session, params, query }) => listEnquiries(session, params.region, query),
  });
}
