import { z } from 'zod';
import {
  downloadGiepFile,
  listGiepEmails,
  listGiepInbox,
  listGiepTransfers,
} from '../../../client/nz-gas/index.ts';
import { IdParams, PAGING } from '../../../schemas/core/paging.ts';
import {
  EmailView,
  GIEP_PATH,
  InboxItem,
  InboxQuery,
  TransferView,
  GIEP_TAGS as tags,
} from '../../../schemas/nz-gas/exchange/api.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

export function inboxRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.page(`${GIEP_PATH}/inbox`, {
    summary: 'GI-020 Your GIEP inbox, newest first',
    querystring: InboxQuery,
    item: InboxItem,
    handler: ({ session, query }) => listGiepInbox(session, query),
  });

  routes.download(`${GIEP_PATH}/inbox/:id`, {
    summary: 'GI-020 Download a file from your GIEP inbox',
    params: IdParams,
    handler: ({ session, params }) => downloadGiepFile(session, params.id),
  });

  routes.page(`${GIEP_PATH}/transfers`, {
    summary: 'GI-030 The audit of transfers, newest first',
    description: 'What you sent and what reached you. The operator and the industry body see every transfer.',
    querystring: z.strictObject(PAGING),
    item: TransferView,
    handler: ({ session, query }) => listGiepTransfers(session, query),
  });

  routes.page(`${GIEP_PATH}/emails`, {
    summary: 'GI-030 Your e-mail notices and whether they went, newest first',
    description: 'The operator sees everyone’s.',
    querystring: z.strictObject(PAGING),
    item: EmailView,
    handler: ({ session, query }) => listGiepEmails(session, query),
  });
}
