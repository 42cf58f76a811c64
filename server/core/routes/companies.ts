import {
  addUser,
  assignAgent,
  changeUser,
  listAgents,
  listAudit,
  listUsers,
  removeAgent,
  resetPassword,
} from '../../../client/core/index.ts';
import {
  AgentView,
  AuditQuery,
  AuditView,
  CompanyParams,
  NewAgent,
  NewUser,
  UserChange,
  UserParams,
  UserView,
  UserWithPassword,
} from '../../../schemas/core/access/api.ts';
import { listOf, pageOf } from '../../../schemas/core/paging.ts';
import type { Api } from '../api.ts';
import { linked } from '../replies.ts';

const tags = ['People and access'];
const config = { right: 'supervisor' } as const;
const COMPANY = '/v1/companies/:company';
const [ofCompany, ofUser] = [
  { tags, params: CompanyParams },
  { tags, params: UserParams },
];

export function companyRoutes(api: Api): void {
  api.get(
    `${COMPANY}/users`,
    {
      config,
      schema: { ...ofCompany, summary: 'SU-010 A company’s logons', response: { 200: listOf(UserView) } },
    },
    async ({ session, params }) => ({ items: await listUsers(session, params.company) }),
  );

  api.post(
    `${COMPANY}/users`,
    {
      config,
      schema: {
        ...ofCompany,
        summary: 'SU-010 Add a user',
        body: NewUser,
        response: { 201: UserWithPassword },
      },
    },
    async ({ session, params, body }, reply) =>
      reply.code(201).send(await addUser(session, params.company, body)),
  );

  api.patch(
    `${COMPANY}/users/:id`,
    {
      config,
      schema: {
        ...ofUser,
        summary: 'SU-010, SU-020 Change a user’s name or rights, or disable it',
        body: UserChange,
        response: { 200: UserView },
      },
    },
    ({ session, params, body }) => changeUser(session, params.company, params.id, body),
  );

  api.post(
    `${COMPANY}/users/:id/password`,
    {
      config,
      schema: {
        ...ofUser,
        summary: 'SU-030 Reset a password, and enable the logon',
        response: { 200: UserWithPassword },
      },
    },
    ({ session, params }) => resetPassword(session, params.company, params.id),
  );

  api.get(
    `${COMPANY}/agents`,
    {
      config,
      schema: {
        ...ofCompany,
        summary: 'SU-040 Other companies’ logons that act for this one',
        response: { 200: listOf(AgentView) },
      },
    },
    async ({ session, params }) => ({ items: await listAgents(session, params.company) }),
  );

  api.post(
    `${COMPANY}/agents`,
    {
      config,
      schema: {
        ...ofCompany,
        summary: 'SU-040 Assign an agent',
        body: NewAgent,
        response: { 201: AgentView },
      },
    },
    async ({ session, params, body }, reply) =>
      reply.code(201).send(await assignAgent(session, params.company, body)),
  );

  api.delete(
    `${COMPANY}/agents/:id`,
    { config, schema: { ...ofUser, summary: 'SU-040 Remove an agent', response: { 200: AgentView } } },
    ({ session, params }) => removeAgent(session, params.company, params.id),
  );

  api.get(
    `${COMPANY}/audit`,
    {
      config,
      schema: {
        ...ofCompany,
        summary: 'A company’s audit trail, newest first',
        querystring: AuditQuery,
        response: { 200: pageOf(AuditView) },
      },
    },
    async (request) =>
      linked(request, await listAudit(request.session, request.params.company, request.query)),
  );
}
