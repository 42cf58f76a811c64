import { z } from 'zod';
import { listHeldRows, listReportMonths } from '../../../client/nz-gas/index.ts';
import { IdParams } from '../../../schemas/core/paging.ts';
import {
  GIEP_PATH,
  HeldRowsQuery,
  ReportMonthQuery,
  ReportMonthView,
  GIEP_TAGS as tags,
} from '../../../schemas/nz-gas/exchange/api.ts';
import { EIEP1_DETAIL } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

export function reportMonthRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.page(`${GIEP_PATH}/report-months`, {
    summary: 'GI-030 The EIEP1 report months that you sent or received',
    description: 'Only files that were checked count towards a month.',
    querystring: ReportMonthQuery,
    item: ReportMonthView,
    handler: ({ session, query }) => listReportMonths(session, query),
  });

  routes.page(`${GIEP_PATH}/report-months/:id/rows`, {
    summary: 'GI-030 The rows that stand in an EIEP1 report month',
    params: IdParams,
    querystring: HeldRowsQuery,
    item: EIEP1_DETAIL.schema.extend({ fileId: z.string() }),
    handler: ({ session, params, query }) => listHeldRows(session, params.id, query),
  });
}
