import { listMailbox, readMail } from '../../../client/core/index.ts';
import { MailboxItem, MailboxQuery } from '../../../schemas/core/files.ts';
import { mailboxTypesOf } from '../../../schemas/core/mailbox-types.ts';
import { IdParams, pageOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { A_FILE, linked, sendFile } from '../replies.ts';

const tags = ['Files'];

export function mailboxRoutes(api: Api, markets: readonly ServerMarket[]): void {
  // The enum is only documented. `listMailbox` checks the type, and also takes any that the caller holds an item of.
  const type = MailboxQuery.shape.type.meta({
    description: 'Only files of this type',
    enum: mailboxTypesOf(markets),
  });
  api.get(
    '/v1/mailbox',
    {
      schema: {
        tags,
        summary: 'The files sent to you, oldest first',
        querystring: MailboxQuery.extend({ type }),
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
