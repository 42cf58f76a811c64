import { exportRun, getRun, getTimetable, listRuns, triggerRun } from '../../../client/nz-gas/index.ts';
import { IdParams, listOf, pageOf } from '../../../schemas/core/paging.ts';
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
import { A_FILE, linked, sendFile, sendPending } from '../../core/replies.ts';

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
    async ({ session, body }, reply) => sendPending(reply, RUNS, await triggerRun(session, body)),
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
    async (request) => linked(request, await listRuns(request.session, request.query)),
  );

  api.get(
    `${RUNS}/:id`,
    {
      schema: {
        tags,
        summary: 'A run’s status, progress and findings',
        params: IdParams,
        response: { 200: RunView },
      },
    },
    ({ session, params }) => getRun(session, params.id),
  );

  api.get(
    `${RUNS}/:id/inputs`,
    {
      config: { roles: ANALYSTS },
      schema: {
        tags,
        summary: 'A run’s frozen inputs, as a ZIP for `linepack allocate`',
        params: IdParams,
        response: { 200: A_FILE },
      },
    },
    async ({ session, params }, reply) => sendFile(reply, await exportRun(session, params.id)),
  );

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
    ({ session, query }) => ({ items: getTimetable(session, query.month) }),
  );
}
