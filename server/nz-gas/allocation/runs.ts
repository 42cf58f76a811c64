import * as client from '../../../client/nz-gas/allocation/index.ts';
import {
  ALLOCATION_PATH,
  RunQuery,
  RunRequest,
  RunView,
  TimetableEntry,
  TimetableQuery,
  Triggered,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES, ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Api } from '../../core/api.ts';
import { sendPending } from '../../core/replies.ts';
import { routeGroup } from '../../core/route-group.ts';
import { runLifeRoutes } from '../../core/runs/life.ts';

const tags = ['NZ allocation: runs'];
const RUNS = `${ALLOCATION_PATH}/runs`;

export function runRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.post(RUNS, {
    summary: 'Trigger a stage, a re-run or a special allocation',
    description:
      'A repeated trigger gives the run that it brought about, unless that one failed or was cancelled.',
    config: { roles: AGENT_ROLES, right: 'allocation' },
    body: RunRequest,
    response: { 202: Triggered },
    handler: async ({ session, body }, reply) =>
      sendPending(reply, RUNS, await client.triggerRun(session, body)),
  });

  routes.page(RUNS, {
    summary: 'Runs, newest first',
    querystring: RunQuery,
    item: RunView,
    handler: ({ session, query }) => client.listRuns(session, query),
  });

  runLifeRoutes(api, { path: RUNS, tags, agents: AGENT_ROLES, analysts: ANALYSTS, view: RunView, client });

  routes.list(`${ALLOCATION_PATH}/timetable`, {
    summary: 'What falls due in a calendar month',
    querystring: TimetableQuery,
    item: TimetableEntry,
    handler: ({ session, query }) => client.getTimetable(session, query.month),
  });
}
