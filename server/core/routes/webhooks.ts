import {
  addWebhook,
  approveWebhook,
  listAllWebhooks,
  listWebhooks,
  removeWebhook,
  renewWebhookSecret,
  resumeWebhook,
  revokeWebhook,
} from '../../../client/core/index.ts';
import { CompanyParams } from '../../../schemas/core/access/api.ts';
import { SerialId } from '../../../schemas/core/paging.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import {
  NewWebhook,
  Resumption,
  WebhookView,
  WebhookWithSecret,
} from '../../../schemas/core/webhooks/api.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

const PATH = '/v1/companies/:company/webhooks';
const config = { right: 'supervisor' } as const;
const approving = { ...config, roles: [OPERATOR] } as const;

const ofOne = { params: CompanyParams.extend({ id: SerialId }), response: { 200: WebhookView } };

export function webhookRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Webhooks'], config });
  routes.list('/v1/webhooks', {
    summary: 'Every company’s webhooks',
    config: approving,
    item: WebhookView,
    handler: ({ session }) => listAllWebhooks(session),
  });

  routes.list(PATH, {
    summary: 'A company’s webhooks, and how each stands',
    params: CompanyParams,
    item: WebhookView,
    handler: ({ session, params }) => listWebhooks(session, params.company),
  });

  routes.post(PATH, {
    summary: 'Add a webhook, for the operator to approve',
    params: CompanyParams,
    body: NewWebhook,
    response: { 201: WebhookWithSecret },
    handler: async ({ session, params, body }, reply) =>
      reply.code(201).send(await addWebhook(session, params.company, body.url)),
  });

  routes.delete(`${PATH}/:id`, {
    ...ofOne,
    summary: 'Remove a webhook',
    handler: ({ session, params }) => removeWebhook(session, params.company, params.id),
  });

  routes.post(`${PATH}/:id/approval`, {
    ...ofOne,
    summary: 'Approve a webhook’s address',
    config: approving,
    handler: ({ session, params }) => approveWebhook(session, params.company, params.id),
  });

  routes.delete(`${PATH}/:id/approval`, {
    ...ofOne,
    summary: 'Refuse or revoke a webhook’s approval',
    config: approving,
    handler: ({ session, params }) => revokeWebhook(session, params.company, params.id),
  });

  routes.post(`${PATH}/:id/resumption`, {
    ...ofOne,
    summary: 'Resume a webhook',
    body: Resumption,
    handler: ({ session, params, body }) => resumeWebhook(session, params.company, params.id, body?.after),
  });

  routes.post(`${PATH}/:id/secret`, {
    ...ofOne,
    summary: 'Give a webhook a new secret',
    response: { 200: WebhookWithSecret },
    handler: ({ session, params }) => renewWebhookSecret(session, params.company, params.id),
  });
}
