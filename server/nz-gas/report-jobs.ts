import { cancelReportJob, listReportJobs, retryReportJob } from '../../client/nz-gas/index.ts';
import { IdParams } from '../../schemas/core/paging.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { ActionRequest } from '../../schemas/core/runs/lifecycle.ts';
import { REPORT_JOBS_PATH, ReportJobView } from '../../schemas/nz-gas/report/jobs.ts';
import type { Api } from '../core/api.ts';
import { routeGroup } from '../core/route-group.ts';

const roles = [OPERATOR] as const;
const config = { roles, right: 'maintenance' } as const;

export function nzReportJobRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Reports'] });
  routes.list(REPORT_JOBS_PATH, {
    summary: 'The registry’s reports that are still to be sent, and why any has failed',
    config: { roles },
    item: ReportJobView,
    handler: ({ session }) => listReportJobs(session),
  });

  routes.post(`${REPORT_JOBS_PATH}/:id/retry`, {
    summary: 'Try a report again now',
    config,
    params: IdParams,
    response: { 200: ReportJobView },
    handler: ({ session, params }) => retryReportJob(session, params.id),
  });

  routes.post(`${REPORT_JOBS_PATH}/:id/cancel`, {
    summary: 'Give up a report, which is then never sent',
    config,
    params: IdParams,
    body: ActionRequest,
    response: { 200: ReportJobView },
    handler: ({ session, params, body }) => cancelReportJob(session, params.id, body.reason),
  });
}
