import { z } from 'zod';
import { downloadFile, getFile, listFiles, receiveFile } from '../../../client/core/index.ts';
import { FileName, FileSummary, FileView } from '../../../schemas/core/files.ts';
import { IdParams, PAGING, pageOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import { bytesOf, fileRoute, takingFiles } from '../file-route.ts';
import { A_FILE, linked, sendFile, sendPending } from '../replies.ts';

const tags = ['Files'];

function uploadRoute(api: Api): void {
  const schema = {
    tags,
    summary: 'Send a market file',
    description:
      'The body is the file’s bytes. A retry gives the first file’s id. The same name and bytes are new input once something that bears on their outcome has changed.',
    querystring: z.strictObject({ name: FileName }),
    response: {
      202: z.object({
        id: z.string(),
        repeated: z
          .boolean()
          .describe('It held nothing new, and nothing was stored. To have it applied again, rename it'),
      }),
    },
  };
  // The right depends on what the file turns out to be.
  api.post('/v1/files', fileRoute(schema, { right: 'own' }), async ({ session, query, body }, reply) =>
    sendPending(reply, '/v1/files', await receiveFile(session, query.name, bytesOf(body))),
  );
}

export function fileRoutes(api: Api): void {
  takingFiles(api, uploadRoute);

  api.get(
    '/v1/files',
    {
      schema: {
        tags,
        summary: 'The files that you have sent, newest first',
        querystring: z.strictObject(PAGING),
        response: { 200: pageOf(FileSummary) },
      },
    },
    async (request) => linked(request, await listFiles(request.session, request.query)),
  );

  api.get(
    '/v1/files/:id',
    {
      schema: {
        tags,
        summary: 'A file’s progress, and its faults by line',
        params: IdParams,
        response: { 200: FileView },
      },
    },
    ({ session, params }) => getFile(session, params.id),
  );

  api.get(
    '/v1/files/:id/content',
    { schema: { tags, summary: 'A file as it was sent', params: IdParams, response: { 200: A_FILE } } },
    async ({ session, params }, reply) => sendFile(reply, await downloadFile(session, params.id)),
  );
}
