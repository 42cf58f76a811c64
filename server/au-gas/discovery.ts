import { ENQUIRIES, listEnquiries, sendEnquiry } from '../../client/au-gas/index.ts';
import { DISCOVERY_PATH, Discovery, EnquiryQuery, EnquiryView } from '../../schemas/au-gas/discovery/api.ts';
import { REGISTER_READERS } from '../../schemas/au-gas/registry/api.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { pageOf } from '../../schemas/core/paging.ts';
import type { Api } from '../core/api.ts';
import { messageRoute } from '../core/message-route.ts';
import { linked } from '../core/replies.ts';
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

  api.get(
    `${DISCOVERY_PATH}/enquiries`,
    {
      config: { roles: REGISTER_READERS },
      schema: {
        tags,
        summary: 'Who asked what, and what they were told',
        params: RegionParams,
        querystring: EnquiryQuery,
        response: { 200: pageOf(EnquiryView) },
      },
    },
    async (request) =>
      linked(request, await listEnquiries(request.session, request.params.region, request.query)),
  );
}
