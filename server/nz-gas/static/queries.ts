import {
  findMeter,
  findStreets,
  getIcpEvent,
  getIcpTimeline,
  listAddresses,
} from '../../../client/nz-gas/index.ts';
import { pageOf, SerialId } from '../../../schemas/core/paging.ts';
import { IcpMatch, IcpMatches } from '../../../schemas/nz-gas/registry/api.ts';
import {
  AddressQuery,
  EventView,
  HISTORY_READERS,
  ICP_READERS,
  MeterParams,
  PastedIcp,
  Place,
  StreetSearch,
  Timeline,
  TimelineQuery,
} from '../../../schemas/nz-gas/static/queries.ts';
import type { Api } from '../../core/api.ts';
import { linked } from '../../core/replies.ts';
import { countEnquiries } from '../enquiries.ts';

const tags = ['NZ register'];

export function queryRoutes(api: Api): void {
  countEnquiries(api);
  api.get(
    '/v1/nz/streets',
    {
      config: { roles: ICP_READERS },
      schema: {
        tags,
        summary: 'QU-010 Find streets and named properties',
        querystring: StreetSearch,
        response: { 200: pageOf(Place).extend({ approximate: IcpMatches.shape.approximate }) },
      },
    },
    async (request) => {
      const { approximate, ...page } = await findStreets(request.session, request.query);
      return { ...linked(request, page), approximate };
    },
  );

  api.get(
    '/v1/nz/addresses',
    {
      config: { roles: ICP_READERS },
      schema: {
        tags,
        summary: 'QU-010 The addresses in a street or a named property',
        querystring: AddressQuery,
        response: { 200: pageOf(IcpMatch) },
      },
    },
    async (request) => linked(request, await listAddresses(request.session, request.query)),
  );

  api.get(
    '/v1/nz/meters/:meter/icps',
    {
      config: { roles: ICP_READERS },
      schema: {
        tags,
        summary: 'QU-020 The ICPs that have had a meter',
        params: MeterParams,
        response: { 200: IcpMatches.omit({ approximate: true }) },
      },
    },
    ({ session, params }) => findMeter(session, params.meter),
  );

  api.get(
    '/v1/nz/icps/:icp/history',
    {
      config: { roles: HISTORY_READERS },
      schema: {
        tags,
        summary: 'QU-020 An ICP’s events and switch messages, latest first',
        params: PastedIcp,
        querystring: TimelineQuery,
        response: { 200: Timeline },
      },
    },
    ({ session, params, query }) => getIcpTimeline(session, params.icp, query),
  );

  api.get(
    '/v1/nz/icps/:icp/events/:number',
    {
      config: { roles: HISTORY_READERS },
      schema: {
        tags,
        summary: 'QU-020 One event and its audit details',
        params: PastedIcp.extend({ number: SerialId }),
        response: { 200: EventView },
      },
    },
    ({ session, params }) => getIcpEvent(session, params.icp, params.number),
  );
}
