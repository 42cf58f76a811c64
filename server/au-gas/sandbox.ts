import { createSandboxMirns } from '../../client/au-gas/index.ts';
import { SandboxMirn, SandboxMirnsRequest } from '../../schemas/au-gas/registry/api.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { listOf } from '../../schemas/core/paging.ts';
import type { Api } from '../core/api.ts';
import { routeGroup } from '../core/route-group.ts';

export function auSandboxRoutes(api: Api): void {
  routeGroup(api, { tags: ['Sandbox'] }).post('/v1/sandbox/:region/mirns', {
    summary: 'Make commissioned MIRNs to try transfers on',
    config: { right: 'own' },
    params: RegionParams,
    body: SandboxMirnsRequest,
    response: { 201: listOf(SandboxMirn) },
    handler: async ({ session, params, body }, reply) =>
      reply.code(201).send({ items: await createSandboxMirns(session, params.region, body) }),
  });
}
