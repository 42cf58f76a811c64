import { listReports } from '../../../client/core/index.ts';
import { ReportListing } from '../../../schemas/core/reports.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

export function reportRoutes(api: Api): void {
  routeGroup(api, { tags: ['Reports'] }).list('/v1/reports', {
    summary: 'The reports that you may run',
    item: ReportListing,
    handler: ({ session }) => listReports(session),
  });
}
