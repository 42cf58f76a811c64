import { createSandboxIcps } from '../../client/nz-gas/index.ts';
import { listOf } from '../../schemas/core/paging.ts';
import { SandboxIcp, SandboxIcpsRequest } from '../../schemas/nz-gas/registry/api.ts';
import type { Api } from '../core/api.ts';

export function nzSandboxRoutes(api: Api): void {
  api.post(
    '/v1/sandbox/nz/icps',
    {
      config: { right: 'own' },
      schema: {
        tags: ['Sandbox'],
        summary: 'Make active ICPs to try switches on',
        body: SandboxIcpsRequest,
        response: { 201: listOf(SandboxIcp) },
      },
    },
    async ({ session, body }, reply) =>
      reply.code(201).send({ items: await createSandboxIcps(session, body) }),
  );
}
