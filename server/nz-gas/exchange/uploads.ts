import { z } from 'zod';
import { checkGiepFile, convertEiep14b, uploadGiepFile } from '../../../client/nz-gas/index.ts';
import { FileName } from '../../../schemas/core/files.ts';
import {
  CheckView,
  GIEP_PATH,
  GIEP_TAGS as tags,
  UploadQuery,
} from '../../../schemas/nz-gas/exchange/api.ts';
import { ROLES } from '../../../schemas/nz-gas/roles.ts';
import type { Api } from '../../core/api.ts';
import { bytesOf, fileRoute } from '../../core/file-route.ts';
import { jsonOrCsv, sendPending } from '../../core/replies.ts';

export function uploadRoutes(api: Api): void {
  const sending = {
    tags,
    summary: 'GI-020, GI-030 Send a file to another participant',
    description: 'Its name says who it is for. `GET /v1/files/{id}` gives the outcome.',
    querystring: UploadQuery,
    response: {
      202: z.object({
        id: z.string(),
        repeated: z.boolean().describe('It was a retry, and nothing was stored'),
      }),
    },
  };
  api.post(
    `${GIEP_PATH}/outbox`,
    fileRoute(sending, { roles: ROLES, right: 'service' }),
    async ({ session, query, body }, reply) =>
      sendPending(reply, '/v1/files', await uploadGiepFile(session, query.name, bytesOf(body), query.check)),
  );

  const checking = {
    tags,
    summary: 'GI-020 Check an EIEP1, EIEP14B or retailer default file without sending it',
    querystring: z.strictObject({ name: FileName.optional().describe('Checked too, if it is given') }),
    response: { 200: CheckView },
  };
  api.post(`${GIEP_PATH}/checks`, fileRoute(checking, { right: 'own' }), async ({ session, query, body }) =>
    checkGiepFile(session, bytesOf(body), query.name),
  );

  const converting = {
    tags,
    summary: 'GI-020 Convert an EIEP14B file between CSV and JSON',
    querystring: z.strictObject({ to: z.enum(['csv', 'json']) }),
    response: { 200: jsonOrCsv(z.unknown().meta({ type: 'object' }), 'The file, as EIEP14B lays it out') },
  };
  api.post(
    `${GIEP_PATH}/conversions`,
    fileRoute(converting, { right: 'own' }),
    async ({ query, body }, reply) =>
      reply
        .type(query.to === 'csv' ? 'text/csv; charset=utf-8' : 'application/json')
        .send(Buffer.from(convertEiep14b(bytesOf(body), query.to))),
  );
}
