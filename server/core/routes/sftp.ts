import { addSftpKey, listSftpKeys, revokeSftpKey } from '../../../client/core/index.ts';
import { IdParams, listOf } from '../../../schemas/core/paging.ts';
import { SftpKeyRequest, SftpKeyView } from '../../../schemas/core/sftp/api.ts';
import type { Api } from '../api.ts';

const tags = ['SFTP'];
const config = { right: 'supervisor' } as const;

export function sftpRoutes(api: Api): void {
  api.get(
    '/v1/sftp/keys',
    {
      config,
      schema: {
        tags,
        summary: 'The SFTP keys that you manage',
        response: { 200: listOf(SftpKeyView) },
      },
    },
    async ({ session }) => ({ items: await listSftpKeys(session) }),
  );

  api.post(
    '/v1/sftp/keys',
    {
      config,
      schema: {
        tags,
        summary: 'Add a public key for SFTP',
        body: SftpKeyRequest,
        response: { 201: SftpKeyView },
      },
    },
    async ({ session, body }, reply) => reply.code(201).send(await addSftpKey(session, body)),
  );

  api.delete(
    '/v1/sftp/keys/:id',
    {
      config,
      schema: {
        tags,
        summary: 'Revoke an SFTP key',
        params: IdParams,
        response: { 200: SftpKeyView },
      },
    },
    ({ session, params }) => revokeSftpKey(session, params.id),
  );
}
