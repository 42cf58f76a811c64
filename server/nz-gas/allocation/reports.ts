import { z } from 'zod';
import {
  downloadReport,
  listPublishedReports,
  readRegister,
  registerFile,
  triggerReport,
} from '../../../client/nz-gas/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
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
import { sendFile, sendPending, wantsCsv } from '../../core/replies.ts';
import { routeGroup } from '../../core/route-group.ts';

const PATH = `${ALLOCATION_PATH}/reports`;

export function reportRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Reports'] });
  routes.page(PATH, {
    summary: 'The allocation reports that you may read, newest first',
    querystring: ReportQuery,
    item: ReportView,
    handler: ({ session, query }) => listPublishedReports(session, query),
  });

  routes.download(`${PATH}/:id`, {
    summary: 'One allocation report',
    params: IdParams,
    handler: ({ session, params }) => downloadReport(session, params.id),
  });

  routes.post(PATH, {
    summary: 'Trigger a monthly report, or the annual factors',
    config: { roles: AGENT_ROLES, right: 'allocation' },
    body: ReportRequest,
    response: { 202: Triggered },
    handler: async ({ session, body }, reply) =>
      sendPending(reply, `${ALLOCATION_PATH}/runs`, await triggerReport(session, body)),
  });

  for (const code of REGISTERS) {
    const querystring = z.strictObject({ format: z.enum(['json', 'csv']).optional() });
    routes.get(`/v1/reports/${code}`, {
      summary: `${code} ${REPORTS[code].title}`,
      querystring,
      handler: async (request, reply) => {
        const items = await readRegister(request.session, code);
        return wantsCsv(request) ? sendFile(reply, registerFile(request.session, code, items)) : { items };
      },
    });
  }
}
