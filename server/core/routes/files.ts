import { z } from 'zod';
import { downloadFile, getFile, listFiles, receiveFile } from '../../../client/core/index.ts';
import { FileName, FileSummary, FileView } from '../../../schemas/core/files.ts';
import { IdParams, PAGING } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import { bytesOf, fileRoute, takingFiles } from '../file-route.ts';
import { sendPending } from '../replies.ts';
import { routeGroup } from '../route-group.ts';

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

  const routes = routeGroup(api, { tags });
  routes.page('/v1/files', {
    summary: 'The files that you have sent, newest first',
    querystring: z.strictObject(PAGING),
    item: FileSummary,
    handler: ({ session, query }) => listFiles(session, query),
  });

  routes.get('/v1/files/:id', {
    summary: 'A file’s progress, and its faults by line',
    params: IdParams,
    response: { 200: FileView },
    handler: ({ session, params }) => getFile(session, params.id),
  });

  routes.download('/v1/files/:id/content', {
    summary: 'A file as it was sent',
    params: IdParams,
    handler: ({ session, params }) => downloadFile(session, params.id),
  });
}
