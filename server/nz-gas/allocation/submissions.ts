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
import { listOf } from '../../../schemas/core/paging.ts';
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
import { validateAllButBody } from '../../core/validation.ts';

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
