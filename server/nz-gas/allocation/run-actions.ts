import {
  approveRun,
  cancelRun,
  holdRun,
  holdStage,
  liftStageHold,
  listStageHolds,
  retryRun,
} from '../../../client/nz-gas/index.ts';
import { IdParams, listOf } from '../../../schemas/core/paging.ts';
import { ActionRequest, RetryRequest } from '../../../schemas/core/runs/lifecycle.ts';
import {
  ALLOCATION_PATH,
  HoldQuery,
  RunView,
  StageHold,
  StageHoldRequest,
  Triggered,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Api } from '../../core/api.ts';
import { sendPending } from '../../core/replies.ts';

const tags = ['NZ allocation: runs'];
const config = { roles: AGENT_ROLES, right: 'allocation' } as const;
const RUNS = `${ALLOCATION_PATH}/runs`;
const HOLDS = `${ALLOCATION_PATH}/holds`;

const ACTIONS = [
  ['hold', holdRun, 'Have a queued or running run wait for approval'],
  ['approve', approveRun, 'Approve a held run, which is then published'],
  ['cancel', cancelRun, 'Cancel a run or a report’s job that is queued, running, held or failed'],
] as const;

const HOLD_ACTIONS = [
  [HOLDS, holdStage, 'Have each run of a month’s stage wait for approval, until one is published'],
  [`${HOLDS}/lift`, liftStageHold, 'Lift the hold on a stage. A run that is held already stays held'],
] as const;

export function runActionRoutes(api: Api): void {
  for (const [action, act, summary] of ACTIONS) {
    api.post(
      `${RUNS}/:id/${action}`,
      {
        config,
        schema: { tags, summary, params: IdParams, body: ActionRequest, response: { 200: RunView } },
      },
      ({ session, params, body }) => act(session, params.id, body.reason),
    );
  }

  api.post(
    `${RUNS}/:id/retry`,
    {
      config,
      schema: {
        tags,
        summary: 'Do the work of a failed or cancelled job again, as a new job with fresh inputs',
        params: IdParams,
        body: RetryRequest,
        response: { 202: Triggered },
      },
    },
    async ({ session, params, body }, reply) =>
      sendPending(reply, RUNS, await retryRun(session, params.id, body.reason)),
  );

  api.get(
    HOLDS,
    {
      config: { roles: ANALYSTS },
      schema: {
        tags,
        summary: 'The stages whose runs will wait for approval',
        querystring: HoldQuery,
        response: { 200: listOf(StageHold) },
      },
    },
    async ({ session, query }) => ({ items: await listStageHolds(session, query.period) }),
  );

  for (const [path, act, summary] of HOLD_ACTIONS) {
    api.post(
      path,
      { config, schema: { tags, summary, body: StageHoldRequest, response: { 200: StageHold } } },
      ({ session, body }) => act(session, body),
    );
  }
}
