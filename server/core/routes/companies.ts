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
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

const COMPANY = '/v1/companies/:company';

export function companyRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['People and access'], config: { right: 'supervisor' } });
  routes.list(`${COMPANY}/users`, {
    summary: 'SU-010 A company’s logons',
    params: CompanyParams,
    item: UserView,
    handler: ({ session, params }) => listUsers(session, params.company),
  });

  routes.post(`${COMPANY}/users`, {
    summary: 'SU-010 Add a user',
    params: CompanyParams,
    body: NewUser,
    response: { 201: UserWithPassword },
    handler: async ({ session, params, body }, reply) =>
      reply.code(201).send(await addUser(session, params.company, body)),
  });

  routes.patch(`${COMPANY}/users/:id`, {
    summary: 'SU-010, SU-020 Change a user’s name or rights, or disable it',
    params: UserParams,
    body: UserChange,
    response: { 200: UserView },
    handler: ({ session, params, body }) => changeUser(session, params.company, params.id, body),
  });

  routes.post(`${COMPANY}/users/:id/password`, {
    summary: 'SU-030 Reset a password, and enable the logon',
    params: UserParams,
    response: { 200: UserWithPassword },
    handler: ({ session, params }) => resetPassword(session, params.company, params.id),
  });

  routes.list(`${COMPANY}/agents`, {
    summary: 'SU-040 Other companies’ logons that act for this one',
    params: CompanyParams,
    item: AgentView,
    handler: ({ session, params }) => listAgents(session, params.company),
  });

  routes.post(`${COMPANY}/agents`, {
    summary: 'SU-040 Assign an agent',
    params: CompanyParams,
    body: NewAgent,
    response: { 201: AgentView },
    handler: async ({ session, params, body }, reply) =>
      reply.code(201).send(await assignAgent(session, params.company, body)),
  });

  routes.delete(`${COMPANY}/agents/:id`, {
    summary: 'SU-040 Remove an agent',
    params: UserParams,
    response: { 200: AgentView },
    handler: ({ session, params }) => removeAgent(session, params.company, params.id),
  });

  routes.page(`${COMPANY}/audit`, {
    summary: 'A company’s audit trail, newest first',
    params: CompanyParams,
    querystring: AuditQuery,
    item: AuditView,
    handler: ({ session, params, query }) => listAudit(session, params.company, query),
  });
}
