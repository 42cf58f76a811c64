import { z } from 'zod';
import {
  enterIcpEvents,
  findIcps,
  getIcp,
  getIcpHistory,
  listMeterLocations,
  reverseIcpEvent,
} from '../../../client/nz-gas/index.ts';
import { listOf, SerialId } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import { IsoDate } from '../../../schemas/core/time.ts';
import { IcpMatches, IcpSearch, IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { IcpHistory, NewEvents } from '../../../schemas/nz-gas/registry/events.ts';
import { IcpParams } from '../../../schemas/nz-gas/registry/icp.ts';
import { HISTORY_READERS, ICP_READERS, PastedIcp } from '../../../schemas/nz-gas/static/queries.ts';
import type { Api } from '../../core/api.ts';
import { countEnquiries } from '../enquiries.ts';

const tags = ['NZ register'];
const params = IcpParams;

export function registerRoutes(api: Api): void {
  countEnquiries(api);
  api.get(
    '/v1/nz/icps',
    {
      config: { roles: ICP_READERS },
      schema: {
        tags,
        summary: 'QU-010, QU-020 Find ICPs by address, identifier or meter',
        querystring: IcpSearch,
        response: { 200: IcpMatches },
      },
    },
    ({ session, query }) => findIcps(session, query.q),
  );

  api.get(
    '/v1/nz/icps/:icp',
    {
      config: { roles: ICP_READERS },
      schema: {
        tags,
        summary: 'QU-020 An ICP today, or on any date',
        params: PastedIcp,
        querystring: z.strictObject({ on: IsoDate.optional() }),
        response: { 200: IcpView },
      },
    },
    ({ session, params, query }) => getIcp(session, params.icp, query.on),
  );

  api.get(
    '/v1/nz/icps/:icp/events',
    {
      config: { roles: HISTORY_READERS },
      schema: {
        tags,
        summary: 'QU-020 An ICP’s events and their audit trail',
        params: PastedIcp,
        response: { 200: IcpHistory },
      },
    },
    ({ session, params }) => getIcpHistory(session, params.icp),
  );

  api.post(
    '/v1/nz/icps/:icp/events',
    {
      config: OPERATOR_ONLY,
      schema: {
        tags,
        summary: 'Create an ICP, or enter or replace its events',
        params,
        body: NewEvents,
        response: { 201: IcpHistory },
      },
    },
    async ({ session, params, body }, reply) =>
      reply.code(201).send(await enterIcpEvents(session, params.icp, body.events)),
  );

  api.post(
    '/v1/nz/icps/:icp/events/:number/reversal',
    {
      config: OPERATOR_ONLY,
      schema: {
        tags,
        summary: 'Reverse an event',
        params: params.extend({ number: SerialId }),
        response: { 200: IcpHistory },
      },
    },
    ({ session, params }) => reverseIcpEvent(session, params.icp, params.number),
  );

  api.get(
    '/v1/nz/meter-locations',
    {
      schema: {
        tags,
        summary: 'QU-030 Today’s meter location codes',
        response: { 200: listOf(z.object({ code: z.string(), description: z.string() })) },
      },
    },
    ({ session }) => ({ items: listMeterLocations(session) }),
  );
}
