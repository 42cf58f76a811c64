import { z } from 'zod';
import {
  listSubmissions,
  ownReferenceData,
  receiveDetermination,
  receiveNotice,
  sendSubmission,
} from '../../../client/index.ts';
import { CORRECTIONS } from '../../../schemas/corrections.ts';
import { FILE_LIMITS } from '../../../schemas/files.ts';
import {
  ALLOCATION_PATH,
  Determination,
  Notice,
  PeriodQuery,
  SubmissionView,
} from '../../../schemas/nz-allocation/api.ts';
import { AGENT_ROLES } from '../../../schemas/nz-allocation/codes.ts';
import { jsonOf, SUBMISSION_TYPES, SUBMISSIONS } from '../../../schemas/nz-allocation/submissions.ts';
import { listOf } from '../../../schemas/paging.ts';
import type { Api } from '../../api.ts';
import { messageRoute } from '../../message-route.ts';
import { sendReceipt } from '../../replies.ts';
import { validateAllButBody } from '../../validation.ts';

const tags = ['NZ allocation: submissions'];
const validatorCompiler = validateAllButBody;

export function submissionRoutes(api: Api): void {
  api.post(
    `${ALLOCATION_PATH}/gas010`,
    {
      config: { roles: ['industryBody', ...AGENT_ROLES], right: 'operations' },
      validatorCompiler,
      schema: {
        tags,
        summary: 'GAS010: the industry body’s codes, gates, factors and thresholds',
        description: CORRECTIONS,
        body: Determination,
      },
    },
    ({ session, body }) => receiveDetermination(session, body),
  );

  api.post(
    `${ALLOCATION_PATH}/gas020`,
    {
      config: { roles: ['retailer', 'tso', ...AGENT_ROLES], right: 'allocation', formerHolders: true },
      validatorCompiler,
      schema: {
        tags,
        summary: 'GAS020: notice of your trading, contracts, consents or translations',
        description: CORRECTIONS,
        body: Notice,
      },
    },
    ({ session, body }) => receiveNotice(session, body),
  );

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

  api.get(
    `${ALLOCATION_PATH}/submissions`,
    {
      schema: {
        tags,
        summary: 'A month’s accepted submissions, oldest first',
        querystring: PeriodQuery,
        response: { 200: listOf(SubmissionView) },
      },
    },
    async ({ session, query }) => ({ items: await listSubmissions(session, query.period) }),
  );

  api.get(
    `${ALLOCATION_PATH}/reference`,
    { schema: { tags, summary: 'GAM010: the reference data that names you' } },
    ({ session }) => ownReferenceData(session),
  );
}
