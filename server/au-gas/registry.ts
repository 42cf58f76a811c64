import { z } from 'zod';
import {
  bulkStandingData,
  getMirn,
  getMirnHistory,
  historicalStandingData,
  listMirns,
  listReads,
  previousRetailer,
  REGISTER_MESSAGES,
  sendMeterData,
} from '../../client/au-gas/index.ts';
import {
  HistoryQuery,
  MIRNS_PATH,
  MirnListQuery,
  MirnParams,
  MirnQuery,
  MirnView,
  PeriodView,
  REGION_PATH,
  REGISTER_READERS,
  ReadView,
  StandingView,
} from '../../schemas/au-gas/registry/api.ts';
import { MeterData } from '../../schemas/au-gas/registry/messages.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { listOf, pageOf } from '../../schemas/core/paging.ts';
import { IsoDate } from '../../schemas/core/time.ts';
import type { Api } from '../core/api.ts';
import { caseMessageRoute } from '../core/message-route.ts';
import { jsonOrCsv, linked, sendFile, wantsCsv } from '../core/replies.ts';
import { routeGroup } from '../core/route-group.ts';
import { auHandler, routeAuMessages } from './messages.ts';

const tags = ['MIRN register'];
const config = { roles: REGISTER_READERS };

export function auRegistryRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routeAuMessages(api, REGISTER_MESSAGES, {
    path: `${REGION_PATH}/register`,
    tags,
    params: RegionParams,
    roles: ['distributor'],
  });

  const description =
    'Each read is decided alone. Those refused are listed as warnings, or as errors if none was taken.';
  api.post(
    `${REGION_PATH}/register/reads`,
    caseMessageRoute(
      { tags, summary: 'Meter reads (BSCMR)', description, params: RegionParams, body: MeterData },
      ['distributor', 'meterOwner'],
    ),
    auHandler(sendMeterData),
  );

  routes.get(MIRNS_PATH, {
    summary: 'The standing data of your MIRNs (PROV-BSD)',
    config,
    params: RegionParams,
    querystring: MirnListQuery,
    response: { 200: jsonOrCsv(pageOf(StandingView)) },
    handler: async (request, reply) => {
      const { session, params, query } = request;
      if (wantsCsv(request)) return sendFile(reply, bulkStandingData(session, params.region, query));
      return linked(request, await listMirns(session, params.region, query));
    },
  });

  routes.get(`${MIRNS_PATH}/:mirn`, {
    summary: 'A MIRN on a gas day',
    config,
    params: MirnParams,
    querystring: MirnQuery,
    response: { 200: MirnView },
    handler: ({ session, params, query }) => getMirn(session, params, query),
  });

  routes.get(`${MIRNS_PATH}/:mirn/history`, {
    summary: 'A MIRN’s standing data over time (PROV-HSD)',
    config,
    params: MirnParams,
    querystring: HistoryQuery,
    response: { 200: jsonOrCsv(listOf(PeriodView)) },
    handler: async (request, reply) => {
      const { session, params, query } = request;
      if (wantsCsv(request)) return sendFile(reply, await historicalStandingData(session, params, query));
      return { items: await getMirnHistory(session, params, query) };
    },
  });

  routes.list(`${MIRNS_PATH}/:mirn/reads`, {
    summary: 'The reads that stand',
    config,
    params: MirnParams,
    item: ReadView,
    handler: ({ session, params }) => listReads(session, params),
  });

  routes.post(`${MIRNS_PATH}/:mirn/wrong-transfer`, {
    summary: 'Say that you took a MIRN by mistake, and learn who can lodge the correction',
    config: { roles: ['retailer'], right: 'switching' },
    params: MirnParams,
    body: z.strictObject({ transferDay: IsoDate }),
    response: { 200: z.object({ retailer: z.string().describe('The previous user') }) },
    handler: ({ session, params, body }) => previousRetailer(session, params, body.transferDay),
  });
}
