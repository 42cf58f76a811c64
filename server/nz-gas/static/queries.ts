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
import { routeGroup } from '../../core/route-group.ts';
import { countEnquiries } from '../enquiries.ts';

export function queryRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['NZ register'] });
  countEnquiries(api);
  routes.get('/v1/nz/streets', {
    summary: 'QU-010 Find streets and named properties',
    config: { roles: ICP_READERS },
    querystring: StreetSearch,
    response: { 200: pageOf(Place).extend({ approximate: IcpMatches.shape.approximate }) },
    handler: async (request) => {
      const { approximate, ...page } = await findStreets(request.session, request.query);
      return { ...linked(request, page), approximate };
    },
  });

  routes.page('/v1/nz/addresses', {
    summary: 'QU-010 The addresses in a street or a named property',
    config: { roles: ICP_READERS },
    querystring: AddressQuery,
    item: IcpMatch,
    handler: ({ session, query }) => listAddresses(session, query),
  });

  routes.get('/v1/nz/meters/:meter/icps', {
    summary: 'QU-020 The ICPs that have had a meter',
    config: { roles: ICP_READERS },
    params: MeterParams,
    response: { 200: IcpMatches.omit({ approximate: true }) },
    handler: ({ session, params }) => findMeter(session, params.meter),
  });

  routes.get('/v1/nz/icps/:icp/history', {
    summary: 'QU-020 An ICP’s events and switch messages, latest first',
    config: { roles: HISTORY_READERS },
    params: PastedIcp,
    querystring: TimelineQuery,
    response: { 200: Timeline },
    handler: ({ session, params, query }) => getIcpTimeline(session, params.icp, query),
  });

  routes.get('/v1/nz/icps/:icp/events/:number', {
    summary: 'QU-020 One event and its audit details',
    config: { roles: HISTORY_READERS },
    params: PastedIcp.extend({ number: SerialId }),
    response: { 200: EventView },
    handler: ({ session, params }) => getIcpEvent(session, params.icp, params.number),
  });
}
