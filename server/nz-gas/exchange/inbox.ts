import { z } from 'zod';
import {
  downloadGiepFile,
  listGiepEmails,
  listGiepInbox,
  listGiepTransfers,
} from '../../../client/nz-gas/index.ts';
import { IdParams, PAGING, pageOf } from '../../../schemas/core/paging.ts';
import {
  EmailView,
  GIEP_PATH,
  InboxItem,
  InboxQuery,
  TransferView,
  GIEP_TAGS as tags,
} from '../../../schemas/nz-gas/exchange/api.ts';
import type { Api } from '../../core/api.ts';
import { A_FILE, linked, sendFile } from '../../core/replies.ts';

export function inboxRoutes(api: Api): void {
  api.get(
    `${GIEP_PATH}/inbox`,
    {
      schema: {
        tags,
        summary: 'GI-020 Your GIEP inbox, newest first',
        querystring: InboxQuery,
        response: { 200: pageOf(InboxItem) },
      },
    },
    async (request) => linked(request, await listGiepInbox(request.session, request.query)),
  );

  api.get(
    `${GIEP_PATH}/inbox/:id`,
    {
      schema: {
        tags,
        summary: 'GI-020 Download a file from your GIEP inbox',
        params: IdParams,
        response: { 200: A_FILE },
      },
    },
    async ({ session, params }, reply) => sendFile(reply, await downloadGiepFile(session, params.id)),
  );

  api.get(
    `${GIEP_PATH}/transfers`,
    {
      schema: {
        tags,
        summary: 'GI-030 The audit of transfers, newest first',
        description:
          'What you sent and what reached you. The operator and the industry body see every transfer.',
        querystring: z.strictObject(PAGING),
        response: { 200: pageOf(TransferView) },
      },
    },
    async (request) => linked(request, await listGiepTransfers(request.session, request.query)),
  );

  api.get(
    `${GIEP_PATH}/emails`,
    {
      schema: {
        tags,
        summary: 'GI-030 Your e-mail notices and whether they went, newest first',
        description: 'The operator sees everyone’s.',
        querystring: z.strictObject(PAGING),
        response: { 200: pageOf(EmailView) },
      },
    },
    async (request) => linked(request, await listGiepEmails(request.session, request.query)),
  );
}
