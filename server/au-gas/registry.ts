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
import { auHandler, routeAuMessages } from './messages.ts';

const tags = ['MIRN register'];
const config = { roles: REGISTER_READERS };

export function auRegistryRoutes(api: Api): void {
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

  api.get(
    MIRNS_PATH,
    {
      config,
      schema: {
        tags,
        summary: 'The standing data of your MIRNs (PROV-BSD)',
        params: RegionParams,
        querystring: MirnListQuery,
        response: { 200: jsonOrCsv(pageOf(StandingView)) },
      },
    },
    async (request, reply) => {
      const { session, params, query } = request;
      if (wantsCsv(request)) return sendFile(reply, bulkStandingData(session, params.region, query));
      return linked(request, await listMirns(session, params.region, query));
    },
  );

  api.get(
    `${MIRNS_PATH}/:mirn`,
    {
      config,
      schema: {
        tags,
        summary: 'A MIRN on a gas day',
        params: MirnParams,
        querystring: MirnQuery,
        response: { 200: MirnView },
      },
    },
    ({ session, params, query }) => getMirn(session, params, query),
  );

  api.get(
    `${MIRNS_PATH}/:mirn/history`,
    {
      config,
      schema: {
        tags,
        summary: 'A MIRN’s standing data over time (PROV-HSD)',
        params: MirnParams,
        querystring: HistoryQuery,
        response: { 200: jsonOrCsv(listOf(PeriodView)) },
      },
    },
    async (request, reply) => {
      const { session, params, query } = request;
      if (wantsCsv(request)) return sendFile(reply, await historicalStandingData(session, params, query));
      return { items: await getMirnHistory(session, params, query) };
    },
  );

  api.get(
    `${MIRNS_PATH}/:mirn/reads`,
    {
      config,
      schema: {
        tags,
        summary: 'The reads that stand',
        params: MirnParams,
        response: { 200: listOf(ReadView) },
      },
    },
    async ({ session, params }) => ({ items: await listReads(session, params) }),
  );

  api.post(
    `${MIRNS_PATH}/:mirn/wrong-transfer`,
    {
      config: { roles: ['retailer'], right: 'switching' },
      schema: {
        tags,
        summary: 'Say that you took a MIRN by mistake, and learn who can lodge the correction',
        params: MirnParams,
        body: z.strictObject({ transferDay: IsoDate }),
        response: { 200: z.object({ retailer: z.string().describe('The previous user') }) },
      },
    },
    ({ session, params, body }) => previousRetailer(session, params, body.transferDay),
  );
}
