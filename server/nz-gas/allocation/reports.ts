import { z } from 'zod';
import {
  downloadReport,
  listPublishedReports,
  readRegister,
  registerFile,
  triggerReport,
} from '../../../client/nz-gas/index.ts';
import { IdParams, pageOf } from '../../../schemas/core/paging.ts';
import {
  ALLOCATION_PATH,
  ReportQuery,
  ReportRequest,
  ReportView,
  Triggered,
} from '../../../schemas/nz-gas/allocation/api.ts';
import { AGENT_ROLES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { REGISTERS, REPORTS } from '../../../schemas/nz-gas/allocation/reports.ts';
import type { Api } from '../../core/api.ts';
import { A_FILE, linked, sendFile, sendPending, wantsCsv } from '../../core/replies.ts';

const tags = ['Reports'];
const PATH = `${ALLOCATION_PATH}/reports`;
const listing = { tags, querystring: ReportQuery, response: { 200: pageOf(ReportView) } };
const download = { tags, params: IdParams, response: { 200: A_FILE } };

export function reportRoutes(api: Api): void {
  api.get(
    PATH,
    { schema: { ...listing, summary: 'The allocation reports that you may read, newest first' } },
    async (request) => linked(request, await listPublishedReports(request.session, request.query)),
  );

  api.get(
    `${PATH}/:id`,
    { schema: { ...download, summary: 'One allocation report' } },
    async ({ session, params }, reply) => sendFile(reply, await downloadReport(session, params.id)),
  );

  api.post(
    PATH,
    {
      config: { roles: AGENT_ROLES, right: 'allocation' },
      schema: {
        tags,
        summary: 'Trigger a monthly report, or the annual factors',
        body: ReportRequest,
        response: { 202: Triggered },
      },
    },
    async ({ session, body }, reply) =>
      sendPending(reply, `${ALLOCATION_PATH}/runs`, await triggerReport(session, body)),
  );

  for (const code of REGISTERS) {
    const querystring = z.strictObject({ format: z.enum(['json', 'csv']).optional() });
    api.get(
      `/v1/reports/${code}`,
      { schema: { tags, summary: `${code} ${REPORTS[code].title}`, querystring } },
      async (request, reply) => {
        const items = await readRegister(request.session, code);
        return wantsCsv(request) ? sendFile(reply, registerFile(request.session, code, items)) : { items };
      },
    );
  }
}
