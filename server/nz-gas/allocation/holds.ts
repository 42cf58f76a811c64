import { holdStage, liftStageHold, listStageHolds } from '../../../client/nz-gas/index.ts';
import {
  ALLOCATION_PATH,
  HoldQuery,
  StageHold,
  StageHoldRequest,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

const config = { roles: AGENT_ROLES, right: 'allocation' } as const;
const HOLDS = `${ALLOCATION_PATH}/holds`;

const HOLD_ACTIONS = [
  [HOLDS, holdStage, 'Have each run of a month’s stage wait for approval, until one is published'],
  [`${HOLDS}/lift`, liftStageHold, 'Lift the hold on a stage. A run that is held already stays held'],
] as const;

export function holdRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['NZ allocation: runs'] });
  routes.list(HOLDS, {
    summary: 'The stages whose runs will wait for approval',
    config: { roles: ANALYSTS },
    querystring: HoldQuery,
    item: StageHold,
    handler: ({ session, query }) => listStageHolds(session, query.period),
  });

  for (const [path, act, summary] of HOLD_ACTIONS) {
    routes.post(path, {
      summary,
      config,
      body: StageHoldRequest,
      response: { 200: StageHold },
      handler: ({ session, body }) => act(session, body),
    });
  }
}
