import { z } from 'zod';
import { downloadFile, getFile, listFiles, receiveFile } from '../../client/index.ts';
import { FILE_LIMITS, FileName, FileSummary, FileView } from '../../schemas/files.ts';
import { IdParams, PAGING, pageOf } from '../../schemas/paging.ts';
import type { Api } from '../api.ts';
import { A_FILE, linked, sendFile } from '../replies.ts';
import { validateAllButBody } from '../validation.ts';

const tags = ['Files'];

export function fileRoutes(api: Api): void {
  api.register(async (uploads: Api) => {
    // Whatever its sender calls it, a file is bytes.
    uploads.removeAllContentTypeParsers();
    uploads.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
    uploads.post(
      '/v1/files',
      {
        // The right depends on what the file turns out to be.
        config: { right: 'own' },
        bodyLimit: FILE_LIMITS.bytes,
        validatorCompiler: validateAllButBody,
        schema: {
          tags,
          summary: 'Send a market file',
          description:
            'The body is the file’s bytes. The same name and bytes again give the first file’s id.',
          consumes: ['application/octet-stream'],
          body: z.unknown().meta({ type: 'string', format: 'binary' }),
          querystring: z.strictObject({ name: FileName }),
          response: {
            202: z.object({
              id: z.string(),
              repeated: z.boolean().describe('Nothing new was stored; rename the file to send it afresh'),
            }),
          },
        },
      },
      async ({ session, query, body }, reply) => {
        const file = await receiveFile(session, query.name, Buffer.isBuffer(body) ? body : Buffer.alloc(0));
        return reply.code(202).header('location', `/v1/files/${file.id}`).send(file);
      },
    );
  });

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
