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
import { listOf, SerialId } from '../../../schemas/core/paging.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import {
  NewWebhook,
  Resumption,
  WebhookView,
  WebhookWithSecret,
} from '../../../schemas/core/webhooks/api.ts';
import type { Api } from '../api.ts';

const tags = ['Webhooks'];
const PATH = '/v1/companies/:company/webhooks';
const config = { right: 'supervisor' } as const;
const approving = { ...config, roles: [OPERATOR] } as const;
const ofCompany = { tags, params: CompanyParams };
const ofOne = { tags, params: CompanyParams.extend({ id: SerialId }), response: { 200: WebhookView } };
const list = { 200: listOf(WebhookView) };

export function webhookRoutes(api: Api): void {
  api.get(
    '/v1/webhooks',
    { config: approving, schema: { tags, summary: 'Every company’s webhooks', response: list } },
    async ({ session }) => ({ items: await listAllWebhooks(session) }),
  );

  api.get(
    PATH,
    {
      config,
      schema: { ...ofCompany, summary: 'A company’s webhooks, and how each stands', response: list },
    },
    async ({ session, params }) => ({ items: await listWebhooks(session, params.company) }),
  );

  api.post(
    PATH,
    {
      config,
      schema: {
        ...ofCompany,
        summary: 'Add a webhook, for the operator to approve',
        body: NewWebhook,
        response: { 201: WebhookWithSecret },
      },
    },
    async ({ session, params, body }, reply) =>
      reply.code(201).send(await addWebhook(session, params.company, body.url)),
  );

  api.delete(
    `${PATH}/:id`,
    { config, schema: { ...ofOne, summary: 'Remove a webhook' } },
    ({ session, params }) => removeWebhook(session, params.company, params.id),
  );

  api.post(
    `${PATH}/:id/approval`,
    { config: approving, schema: { ...ofOne, summary: 'Approve a webhook’s address' } },
    ({ session, params }) => approveWebhook(session, params.company, params.id),
  );

  api.delete(
    `${PATH}/:id/approval`,
    { config: approving, schema: { ...ofOne, summary: 'Refuse or revoke a webhook’s approval' } },
    ({ session, params }) => revokeWebhook(session, params.company, params.id),
  );

  api.post(
    `${PATH}/:id/resumption`,
    { config, schema: { ...ofOne, summary: 'Resume a webhook', body: Resumption } },
    ({ session, params, body }) => resumeWebhook(session, params.company, params.id, body?.after),
  );

  api.post(
    `${PATH}/:id/secret`,
    {
      config,
      schema: { ...ofOne, summary: 'Give a webhook a new secret', response: { 200: WebhookWithSecret } },
    },
    ({ session, params }) => renewWebhookSecret(session, params.company, params.id),
  );
}
