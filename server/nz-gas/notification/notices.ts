import { z } from 'zod';
import {
  listAcknowledgements,
  listNotifications,
  resendNotifications,
  resendSwitchMessages,
} from '../../../client/nz-gas/index.ts';
import { PAGING } from '../../../schemas/core/paging.ts';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { AcknowledgementView, IcpNotifications, Resent } from '../../../schemas/nz-gas/notification/api.ts';
import { RESEND_NOTIFICATIONS, RESEND_SWITCH_MESSAGES } from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { IcpParams } from '../../../schemas/nz-gas/registry/icp.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

// A resend shows nothing that a logon could not read in the mailbox already.
const resending = { roles: OWNER_ROLES, right: 'own' } as const;

export function noticeRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['NZ notifications'] });
  routes.page('/v1/nz/icps/:icp/acknowledgements', {
    summary: 'NP-010 Your acknowledgements about an ICP, newest first',
    config: { roles: OWNER_ROLES },
    params: IcpParams,
    querystring: z.strictObject(PAGING),
    item: AcknowledgementView,
    handler: ({ session, params, query }) => listAcknowledgements(session, params.icp, query),
  });

  routes.get('/v1/nz/icps/:icp/notifications', {
    summary: 'NP-030 Who was notified of each change to an ICP',
    // The role matrix of section 3.12
    config: { roles: [...OWNER_ROLES, ...OVERSEERS, 'viewer'] },
    params: IcpParams,
    response: { 200: IcpNotifications },
    handler: ({ session, params }) => listNotifications(session, params.icp),
  });

  routes.post('/v1/nz/resend/switch-messages', {
    summary: 'NP-040 Send a period’s switch messages again',
    config: resending,
    body: RESEND_SWITCH_MESSAGES.schema,
    response: { 201: Resent },
    handler: async ({ session, body }, reply) =>
      reply.code(201).send(await resendSwitchMessages(session, body)),
  });

  routes.post('/v1/nz/resend/notifications', {
    summary: 'NP-050 Send a period’s notifications again',
    config: resending,
    body: RESEND_NOTIFICATIONS.schema,
    response: { 201: Resent },
    handler: async ({ session, body }, reply) =>
      reply.code(201).send(await resendNotifications(session, body)),
  });
}
