import { z } from 'zod';
import {
  enterIcpEvents,
  findIcps,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
} from '../../../client/nz-gas/index.ts';
import { SerialId } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import { IsoDate } from '../../../schemas/core/time.ts';
import { IcpMatches, IcpSearch, IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { IcpHistory, NewEvents } from '../../../schemas/nz-gas/registry/events.ts';
import { IcpParams } from '../../../schemas/nz-gas/registry/icp.ts';
import { HISTORY_READERS, ICP_READERS, PastedIcp } from '../../../schemas/nz-gas/static/queries.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';
import { countEnquiries } from '../enquiries.ts';

const params = IcpParams;

export function registerRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['NZ register'] });
  countEnquiries(api);
  routes.get('/v1/nz/icps', {
    summary: 'QU-010, QU-020 Find ICPs by address, identifier or meter',
    config: { roles: ICP_READERS },
    querystring: IcpSearch,
    response: { 200: IcpMatches },
    handler: ({ session, query }) => findIcps(session, query.q),
  });

  routes.get('/v1/nz/icps/:icp', {
    summary: 'QU-020 An ICP today, or on any date',
    config: { roles: ICP_READERS },
    params: PastedIcp,
    querystring: z.strictObject({ on: IsoDate.optional() }),
    response: { 200: IcpView },
    handler: ({ session, params, query }) => getIcp(session, params.icp, query.on),
  });

  routes.get('/v1/nz/icps/:icp/events', {
    summary: 'QU-020 An ICP’s events and their audit trail',
    config: { roles: HISTORY_READERS },
    params: PastedIcp,
    response: { 200: IcpHistory },
    handler: ({ session, params }) => getIcpHistory(session, params.icp),
  });

  routes.post('/v1/nz/icps/:icp/events', {
    summary: 'Create an ICP, or enter or replace its events',
    config: OPERATOR_ONLY,
    params,
    body: NewEvents,
    response: { 201: IcpHistory },
    handler: async ({ session, params, body }, reply) =>
      reply.code(201).send(await enterIcpEvents(session, params.icp, body.events)),
  });

  routes.post('/v1/nz/icps/:icp/events/:number/reversal', {
    summary: 'Reverse an event',
    config: OPERATOR_ONLY,
    params: params.extend({ number: SerialId }),
    response: { 200: IcpHistory },
    handler: ({ session, params }) => reverseIcpEvent(session, params.icp, params.number),
  });

  routes.list('/v1/nz/meter-locations', {
    summary: 'QU-030 Today’s meter location codes',
    item: z.object({ code: z.string(), description: z.string() }),
    handler: ({ session }) => listMeterLocations(session),
  });
}
