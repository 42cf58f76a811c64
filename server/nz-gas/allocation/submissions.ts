import { z } from 'zod';
import {
  listSubmissions,
  ownReferenceData,
  receiveDetermination,
  receiveNotice,
  sendSubmission,
} from '../../../client/nz-gas/index.ts';
import { CORRECTIONS } from '../../../schemas/core/corrections.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';
import {
  ALLOCATION_PATH,
  Determination,
  Notice,
  PeriodQuery,
  SubmissionView,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { jsonOf, SUBMISSION_TYPES, SUBMISSIONS } from '../../../schemas/nz-gas/allocation/submissions.ts';
import type { Api } from '../../core/api.ts';
import { messageRoute } from '../../core/message-route.ts';
import { sendReceipt } from '../../core/replies.ts';
import { routeGroup } from '../../core/route-group.ts';
import { validateAllButBody } from '../../core/validation.ts';

const tags = ['NZ allocation: submissions'];
const validatorCompiler = validateAllButBody;

export function submissionRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.post(`${ALLOCATION_PATH}/gas010`, {
    summary: 'GAS010: the industry body’s codes, gates, factors and thresholds',
    description: CORRECTIONS,
    config: { roles: ['industryBody', ...AGENT_ROLES], right: 'operations' },
    validatorCompiler,
    body: Determination,
    handler: ({ session, body }) => receiveDetermination(session, body),
  });

  routes.post(`${ALLOCATION_PATH}/gas020`, {
    summary: 'GAS020: notice of your trading, contracts, consents or translations',
    description: CORRECTIONS,
    config: { roles: ['retailer', 'tso', ...AGENT_ROLES], right: 'allocation', formerHolders: true },
    validatorCompiler,
    body: Notice,
    handler: ({ session, body }) => receiveNotice(session, body),
  });

  for (const type of SUBMISSION_TYPES) {
    const { name, from } = SUBMISSIONS[type];
    const schema = {
      tags,
      summary: `${type}: ${name.charAt(0).toLowerCase()}${name.slice(1)}`,
      body: jsonOf(type),
      querystring: z.strictObject({}),
    };
    const route = messageRoute(schema, [from, ...AGENT_ROLES], 'allocation');
    api.post(
      `${ALLOCATION_PATH}/${type.toLowerCase()}`,
      { ...route, config: { ...route.config, formerHolders: true }, bodyLimit: FILE_LIMITS.bytes },
      async ({ session, body, headers }, reply) =>
        sendReceipt(reply, await sendSubmission(session, type, body, headers['idempotency-key'])),
    );
  }

  routes.list(`${ALLOCATION_PATH}/submissions`, {
    summary: 'A month’s accepted submissions, oldest first',
    querystring: PeriodQuery,
    item: SubmissionView,
    handler: ({ session, query }) => listSubmissions(session, query.period),
  });

  routes.get(`${ALLOCATION_PATH}/reference`, {
    summary: 'GAM010: the reference data that names you',
    handler: ({ session }) => ownReferenceData(session),
  });
}
