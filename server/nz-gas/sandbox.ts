import { createSandboxIcps } from '../../client/nz-gas/index.ts';
import { listOf } from '../../schemas/core/paging.ts';
import { SandboxIcp, SandboxIcpsRequest } from '../../schemas/nz-gas/registry/api.ts';
import type { Api } from '../core/api.ts';
import { routeGroup } from '../core/route-group.ts';

export function nzSandboxRoutes(api: Api): void {
  routeGroup(api, { tags: ['Sandbox'] }).post('/v1/sandbox/nz/icps', {
    summary: 'Make active ICPs to try switches on',
    config: { right: 'own' },
    body: SandboxIcpsRequest,
    response: { 201: listOf(SandboxIcp) },
    handler: async ({ session, body }, reply) =>
      reply.code(201).send({ items: await createSandboxIcps(session, body) }),
  });
}
