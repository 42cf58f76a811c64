import { z } from 'zod';
import { listHeldRows, listReportMonths } from '../../../client/nz-gas/index.ts';
import { IdParams, pageOf } from '../../../schemas/core/paging.ts';
import {
  GIEP_PATH,
  HeldRowsQuery,
  ReportMonthQuery,
  ReportMonthView,
  GIEP_TAGS as tags,
} from '../../../schemas/nz-gas/exchange/api.ts';
import { EIEP1_DETAIL } from '../../../schemas/nz-gas/exchange/eiep1.ts';
import type { Api } from '../../core/api.ts';
import { linked } from '../../core/replies.ts';

export function reportMonthRoutes(api: Api): void {
  api.get(
    `${GIEP_PATH}/report-months`,
    {
      schema: {
        tags,
        summary: 'GI-030 The EIEP1 report months that you sent or received',
        description: 'Only files that were checked count towards a month.',
        querystring: ReportMonthQuery,
        response: { 200: pageOf(ReportMonthView) },
      },
    },
    async (request) => linked(request, await listReportMonths(request.session, request.query)),
  );

  api.get(
    `${GIEP_PATH}/report-months/:id/rows`,
    {
      schema: {
        tags,
        summary: 'GI-030 The rows that stand in an EIEP1 report month',
        params: IdParams,
        querystring: HeldRowsQuery,
        response: { 200: pageOf(EIEP1_DETAIL.schema.extend({ fileId: z.string() })) },
      },
    },
    async (request) => linked(request, await listHeldRows(request.session, request.params.id, request.query)),
  );
}
