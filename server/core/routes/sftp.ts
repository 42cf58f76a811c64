import { addSftpKey, listSftpKeys, revokeSftpKey } from '../../../client/core/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import { SftpKeyRequest, SftpKeyView } from '../../../schemas/core/sftp/api.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

export function sftpRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['SFTP'], config: { right: 'supervisor' } });
  routes.list('/v1/sftp/keys', {
    summary: 'The SFTP keys that you manage',
    item: SftpKeyView,
    handler: ({ session }) => listSftpKeys(session),
  });

  routes.post('/v1/sftp/keys', {
    summary: 'Add a public key for SFTP',
    body: SftpKeyRequest,
    response: { 201: SftpKeyView },
    handler: async ({ session, body }, reply) => reply.code(201).send(await addSftpKey(session, body)),
  });

  routes.delete('/v1/sftp/keys/:id', {
    summary: 'Revoke an SFTP key',
    params: IdParams,
    response: { 200: SftpKeyView },
    handler: ({ session, params }) => revokeSftpKey(session, params.id),
  });
}
