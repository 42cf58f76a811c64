import { z } from 'zod';
import { checkGiepFile, convertEiep14b, uploadGiepFile } from '../../../client/index.ts';
import { FILE_LIMITS, FileName } from '../../../schemas/files.ts';
import { CheckView, GIEP_PATH, GIEP_TAGS as tags, UploadQuery } from '../../../schemas/nz-exchange/api.ts';
import { ROLES } from '../../../schemas/participants.ts';
import type { Api } from '../../api.ts';
import { jsonOrCsv } from '../../replies.ts';
import { validateAllButBody } from '../../validation.ts';

const options = { bodyLimit: FILE_LIMITS.bytes, validatorCompiler: validateAllButBody };
const ofBytes = {
  tags,
  consumes: ['application/octet-stream'],
  body: z.unknown().meta({ type: 'string', format: 'binary' }),
};
const bytesOf = (body: unknown): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

/** The routes whose body is a file. They need a scope of their own, where even JSON stays bytes. */
export function uploadRoutes(api: Api): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) => bytes);

  api.post(
    `${GIEP_PATH}/outbox`,
    {
      ...options,
      config: { roles: ROLES, right: 'service' },
      schema: {
        ...ofBytes,
        summary: 'GI-020, GI-030 Send a file to another participant',
        description: 'Its name says who it is for. `GET /v1/files/{id}` gives the outcome.',
        querystring: UploadQuery,
        response: {
          202: z.object({
            id: z.string(),
            repeated: z.boolean().describe('This name and these bytes came before'),
          }),
        },
      },
    },
    async ({ session, query, body }, reply) => {
      const file = await uploadGiepFile(session, query.name, bytesOf(body), query.check);
      return reply.code(202).header('location', `/v1/files/${file.id}`).send(file);
    },
  );

  api.post(
    `${GIEP_PATH}/checks`,
    {
      ...options,
      config: { right: 'own' },
      schema: {
        ...ofBytes,
        summary: 'GI-020 Check an EIEP1, EIEP14B or retailer default file without sending it',
        querystring: z.strictObject({ name: FileName.optional().describe('Checked too, if it is given') }),
        response: { 200: CheckView },
      },
    },
    async ({ session, query, body }) => checkGiepFile(session, bytesOf(body), query.name),
  );

  api.post(
    `${GIEP_PATH}/conversions`,
    {
      ...options,
      config: { right: 'own' },
      schema: {
        ...ofBytes,
        summary: 'GI-020 Convert an EIEP14B file between CSV and JSON',
        querystring: z.strictObject({ to: z.enum(['csv', 'json']) }),
        response: {
          200: jsonOrCsv(z.unknown().meta({ type: 'object' }), 'The file, as EIEP14B lays it out'),
        },
      },
    },
    async ({ query, body }, reply) =>
      reply
        .type(query.to === 'csv' ? 'text/csv; charset=utf-8' : 'application/json')
        .send(Buffer.from(convertEiep14b(bytesOf(body), query.to))),
  );
}
