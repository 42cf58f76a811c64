import { listMailbox, readMail } from '../../../client/core/index.ts';
import { MailboxItem, MailboxQuery } from '../../../schemas/core/files.ts';
import { IdParams, pageOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import { A_FILE, linked, sendFile } from '../replies.ts';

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

  api.get(
    '/v1/mailbox/:id',
    { schema: { tags, summary: 'One file from your mailbox', params: IdParams, response: { 200: A_FILE } } },
    async ({ session, params }, reply) => sendFile(reply, await readMail(session, params.id)),
  );
}
