import { createSandboxMirns } from '../../client/au-gas/index.ts';
import { SandboxMirn, SandboxMirnsRequest } from '../../schemas/au-gas/registry/api.ts';
import { RegionParams } from '../../schemas/au-gas/registry/regions.ts';
import { listOf } from '../../schemas/core/paging.ts';
import type { Api } from '../core/api.ts';

export function auSandboxRoutes(api: Api): void {
  api.post(
    '/v1/sandbox/:region/mirns',
    {
      config: { right: 'own' },
      schema: {
        tags: ['Sandbox'],
        summary: 'Make commissioned MIRNs to try transfers on',
        params: RegionParams,
        body: SandboxMirnsRequest,
        response: { 201: listOf(SandboxMirn) },
      },
    },
    async ({ session, params, body }, reply) =>
      reply.code(201).send({ items: await createSandboxMirns(session, params.region, body) }),
  );
}
