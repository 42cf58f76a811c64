import {
  compareAllocations,
  explainAllocation,
  getGateDays,
  listRunGates,
  listUfg,
} from '../../../client/nz-gas/index.ts';
import { IdParams, listOf } from '../../../schemas/core/paging.ts';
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

const tags = ['NZ allocation: results'];
const config = { roles: ['retailer' as const, ...ANALYSTS], formerHolders: true };
const RUN = `${ALLOCATION_PATH}/runs/:id`;

export function resultRoutes(api: Api): void {
  api.get(
    `${RUN}/gates`,
    {
      config,
      schema: {
        tags,
        summary: 'Each gate’s injection, UFG and factors',
        params: IdParams,
        response: { 200: listOf(GateView) },
      },
    },
    async ({ session, params }) => ({ items: await listRunGates(session, params.id) }),
  );

  api.get(
    `${RUN}/gates/:gasGate`,
    {
      config,
      schema: {
        tags,
        summary: 'A gate’s daily injection, and its allocation by retailer',
        params: GateParams,
        response: { 200: GateDays },
      },
    },
    ({ session, params }) => getGateDays(session, params.id, params.gasGate),
  );

  api.get(
    `${RUN}/explain`,
    {
      config,
      schema: {
        tags,
        summary: 'From submitted file to allocated GJ, for a gate, day and retailer',
        params: IdParams,
        querystring: ExplainQuery,
        response: { 200: Explanation },
      },
    },
    ({ session, params, query }) => explainAllocation(session, params.id, query),
  );

  api.get(
    `${RUN}/compare`,
    {
      config,
      schema: {
        tags,
        summary: 'How this run differs from another, by gate and retailer',
        params: IdParams,
        querystring: CompareQuery,
        response: { 200: Comparison },
      },
    },
    ({ session, params, query }) => compareAllocations(session, query.with, params.id),
  );

  api.get(
    `${ALLOCATION_PATH}/ufg`,
    {
      config,
      schema: {
        tags,
        summary: 'Each gate’s UFG by month, from the latest runs',
        querystring: UfgQuery,
        response: { 200: listOf(GateView) },
      },
    },
    async ({ session, query }) => ({ items: await listUfg(session, query.gasGate) }),
  );
}
