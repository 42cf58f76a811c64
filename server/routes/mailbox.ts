import { z } from 'zod';
import { listMailbox, readMail } from '../../client/index.ts';
import { MailboxItem, MailboxQuery } from '../../schemas/files.ts';
import { IdParams, pageOf } from '../../schemas/paging.ts';
import type { Api } from '../api.ts';
import { linked, sendCsv } from '../replies.ts';

const tags = ['Files'];

export function mailboxRoutes(api: Api): void {
  api.get(
    '/v1/mailbox',
    {
      schema: {
        tags,
        summary: 'The files sent to you, oldest first',
        querystring: MailboxQuery,
        response: { 200: pageOf(MailboxItem) },
      },
    },
    async (request) => linked(request, await listMailbox(request.session, request.query)),
  );

  const file = { description: 'The file', content: { 'text/csv': { schema: z.string() } } };
  api.get(
    '/v1/mailbox/:id',
    { schema: { tags, summary: 'One file from your mailbox', params: IdParams, response: { 200: file } } },
    async ({ session, params }, reply) => sendCsv(reply, await readMail(session, params.id)),
  );
}
