import { listReports } from '../../../client/core/index.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import { ReportListing } from '../../../schemas/core/reports.ts';
import type { Api } from '../api.ts';

export function reportRoutes(api: Api): void {
  api.get(
    '/v1/reports',
    {
      schema: {
        tags: ['Reports'],
        summary: 'The reports that you may run',
        response: { 200: listOf(ReportListing) },
      },
    },
    ({ session }) => ({ items: listReports(session) }),
  );
}
