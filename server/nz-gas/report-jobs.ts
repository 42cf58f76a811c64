import { cancelReportJob, listReportJobs, retryReportJob } from '../../client/nz-gas/index.ts';
import { IdParams, listOf } from '../../schemas/core/paging.ts';
import { OPERATOR } from '../../schemas/core/participants.ts';
import { ActionRequest } from '../../schemas/core/runs/lifecycle.ts';
import { REPORT_JOBS_PATH, ReportJobView } from '../../schemas/nz-gas/report/jobs.ts';
import type { Api } from '../core/api.ts';

const tags = ['Reports'];
const roles = [OPERATOR] as const;
const config = { roles, right: 'maintenance' } as const;

export function nzReportJobRoutes(api: Api): void {
  api.get(
    REPORT_JOBS_PATH,
    {
      config: { roles },
      schema: {
        tags,
        summary: 'The registry’s reports that are still to be sent, and why any has failed',
        response: { 200: listOf(ReportJobView) },
      },
    },
    async ({ session }) => ({ items: await listReportJobs(session) }),
  );

  api.post(
    `${REPORT_JOBS_PATH}/:id/retry`,
    {
      config,
      schema: { tags, summary: 'Try a report again now', params: IdParams, response: { 200: ReportJobView } },
    },
    ({ session, params }) => retryReportJob(session, params.id),
  );

  api.post(
    `${REPORT_JOBS_PATH}/:id/cancel`,
    {
      config,
      schema: {
        tags,
        summary: 'Give up a report, which is then never sent',
        params: IdParams,
        body: ActionRequest,
        response: { 200: ReportJobView },
      },
    },
    ({ session, params, body }) => cancelReportJob(session, params.id, body.reason),
  );
}
