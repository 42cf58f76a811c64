import * as client from '../../../client/nz-gas/allocation/index.ts';
import { listOf, pageOf } from '../../../schemas/core/paging.ts';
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
import { linked, sendPending } from '../../core/replies.ts';
import { runLifeRoutes } from '../../core/runs/life.ts';

const tags = ['NZ allocation: runs'];
const RUNS = `${ALLOCATION_PATH}/runs`;

export function runRoutes(api: Api): void {
  api.post(
    RUNS,
    {
      config: { roles: AGENT_ROLES, right: 'allocation' },
      schema: {
        tags,
        summary: 'Trigger a stage, a re-run or a special allocation',
        description:
          'A repeated trigger gives the run that it brought about, unless that one failed or was cancelled.',
        body: RunRequest,
        response: { 202: Triggered },
      },
    },
    async ({ session, body }, reply) => sendPending(reply, RUNS, await client.triggerRun(session, body)),
  );

  api.get(
    RUNS,
    {
      schema: {
        tags,
        summary: 'Runs, newest first',
        querystring: RunQuery,
        response: { 200: pageOf(RunView) },
      },
    },
    async (request) => linked(request, await client.listRuns(request.session, request.query)),
  );

  runLifeRoutes(api, { path: RUNS, tags, agents: AGENT_ROLES, analysts: ANALYSTS, view: RunView, client });

  api.get(
    `${ALLOCATION_PATH}/timetable`,
    {
      schema: {
        tags,
        summary: 'What falls due in a calendar month',
        querystring: TimetableQuery,
        response: { 200: listOf(TimetableEntry) },
      },
    },
    ({ session, query }) => ({ items: client.getTimetable(session, query.month) }),
  );
}
