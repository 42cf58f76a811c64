import { listMailbox, readMail } from '../../../client/core/index.ts';
import { MailboxItem, MailboxQuery } from '../../../schemas/core/files.ts';
import { mailboxTypesOf } from '../../../schemas/core/mailbox-types.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { routeGroup } from '../route-group.ts';

export function mailboxRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags: ['Files'] });
  // The enum is only documented. `listMailbox` checks the type, and also takes any that the caller holds an item of.
  const type = MailboxQuery.shape.type.meta({
    description: 'Only files of this type',
    enum: mailboxTypesOf(markets),
  });
  routes.page('/v1/mailbox', {
    summary: 'The files sent to you, oldest first',
    querystring: MailboxQuery.extend({ type }),
    item: MailboxItem,
    handler: ({ session, query }) => listMailbox(session, query),
  });

  routes.download('/v1/mailbox/:id', {
    summary: 'One file from your mailbox',
    params: IdParams,
    handler: ({ session, params }) => readMail(session, params.id),
  });
}
