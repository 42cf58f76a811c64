import { z } from 'zod';
import {
  listAcknowledgements,
  listNotifications,
  resendNotifications,
  resendSwitchMessages,
} from '../../../client/nz-gas/index.ts';
import { PAGING, pageOf } from '../../../schemas/core/paging.ts';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { AcknowledgementView, IcpNotifications, Resent } from '../../../schemas/nz-gas/notification/api.ts';
import { RESEND_NOTIFICATIONS, RESEND_SWITCH_MESSAGES } from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { IcpParams } from '../../../schemas/nz-gas/registry/icp.ts';
import type { Api } from '../../core/api.ts';
import { linked } from '../../core/replies.ts';

const tags = ['NZ notifications'];
// A resend shows nothing that a logon could not read in the mailbox already.
const resending = { roles: OWNER_ROLES, right: 'own' } as const;

export function noticeRoutes(api: Api): void {
  api.get(
    '/v1/nz/icps/:icp/acknowledgements',
    {
      config: { roles: OWNER_ROLES },
      schema: {
        tags,
        summary: 'NP-010 Your acknowledgements about an ICP, newest first',
        params: IcpParams,
        querystring: z.strictObject(PAGING),
        response: { 200: pageOf(AcknowledgementView) },
      },
    },
    async (request) =>
      linked(request, await listAcknowledgements(request.session, request.params.icp, request.query)),
  );

  api.get(
    '/v1/nz/icps/:icp/notifications',
    {
      // The role matrix of section 3.12
      config: { roles: [...OWNER_ROLES, ...OVERSEERS, 'viewer'] },
      schema: {
        tags,
        summary: 'NP-030 Who was notified of each change to an ICP',
        params: IcpParams,
        response: { 200: IcpNotifications },
      },
    },
    ({ session, params }) => listNotifications(session, params.icp),
  );

  api.post(
    '/v1/nz/resend/switch-messages',
    {
      config: resending,
      schema: {
        tags,
        summary: 'NP-040 Send a period’s switch messages again',
        body: RESEND_SWITCH_MESSAGES.schema,
        response: { 201: Resent },
      },
    },
    async ({ session, body }, reply) => reply.code(201).send(await resendSwitchMessages(session, body)),
  );

  api.post(
    '/v1/nz/resend/notifications',
    {
      config: resending,
      schema: {
        tags,
        summary: 'NP-050 Send a period’s notifications again',
        body: RESEND_NOTIFICATIONS.schema,
        response: { 201: Resent },
      },
    },
    async ({ session, body }, reply) => reply.code(201).send(await resendNotifications(session, body)),
  );
}
