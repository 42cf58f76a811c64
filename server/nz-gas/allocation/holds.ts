import { holdStage, liftStageHold, listStageHolds } from '../../../client/nz-gas/index.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import {
  ALLOCATION_PATH,
  HoldQuery,
  StageHold,
  StageHoldRequest,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Api } from '../../core/api.ts';

const tags = ['NZ allocation: runs'];
const config = { roles: AGENT_ROLES, right: 'allocation' } as const;
const HOLDS = `${ALLOCATION_PATH}/holds`;

const HOLD_ACTIONS = [
  [HOLDS, holdStage, 'Have each run of a month’s stage wait for approval, until one is published'],
  [`${HOLDS}/lift`, liftStageHold, 'Lift the hold on a stage. A run that is held already stays held'],
] as const;

export function holdRoutes(api: Api): void {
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
