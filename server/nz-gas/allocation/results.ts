import {
  compareAllocations,
  explainAllocation,
  getGateDays,
  listRunGates,
  listUfg,
} from '../../../client/nz-gas/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import {
  ALLOCATION_PATH,
  CompareQuery,
  Comparison,
  ExplainQuery,
  GateDays,
  GateParams,
  GateView,
  UfgQuery,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import { Explanation } from '../../../schemas/nz-gas/allocation/explanation.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

const RUN = `${ALLOCATION_PATH}/runs/:id`;

export function resultRoutes(api: Api): void {
  const routes = routeGroup(api, {
    tags: ['NZ allocation: results'],
    config: { roles: ['retailer', ...ANALYSTS], formerHolders: true },
  });
  routes.list(`${RUN}/gates`, {
    summary: 'Each gate’s injection, UFG and factors',
    params: IdParams,
    item: GateView,
    handler: ({ session, params }) => listRunGates(session, params.id),
  });

  routes.get(`${RUN}/gates/:gasGate`, {
    summary: 'A gate’s daily injection, and its allocation by retailer',
    params: GateParams,
    response: { 200: GateDays },
    handler: ({ session, params }) => getGateDays(session, params.id, params.gasGate),
  });

  routes.get(`${RUN}/explain`, {
    summary: 'From submitted file to allocated GJ, for a gate, day and retailer',
    params: IdParams,
    querystring: ExplainQuery,
    response: { 200: Explanation },
    handler: ({ session, params, query }) => explainAllocation(session, params.id, query),
  });

  routes.get(`${RUN}/compare`, {
    summary: 'How this run differs from another, by gate and retailer',
    params: IdParams,
    querystring: CompareQuery,
    response: { 200: Comparison },
    handler: ({ session, params, query }) => compareAllocations(session, query.with, params.id),
  });

  routes.list(`${ALLOCATION_PATH}/ufg`, {
    summary: 'Each gate’s UFG by month, from the latest runs',
    querystring: UfgQuery,
    item: GateView,
    handler: ({ session, query }) => listUfg(session, query.gasGate),
  });
}
