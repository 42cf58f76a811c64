import { runRegistryReport } from '../../client/nz-gas/index.ts';
import { answerOf, queryOf } from '../../schemas/nz-gas/report/api.ts';
import { REGISTRY_REPORTS, REPORT_NAMES, reportPath } from '../../schemas/nz-gas/report/reports.ts';
import type { Api } from '../core/api.ts';
import { jsonOrCsv, wantsCsv } from '../core/replies.ts';
import { nzReportJobRoutes } from './report-jobs.ts';

export function nzReportRoutes(api: Api): void {
  nzReportJobRoutes(api);

  for (const name of REPORT_NAMES) {
    const report = REGISTRY_REPORTS[name];
    const { code, title, onDemand: roles } = report;
    if (!roles || report.servedElsewhere) continue;
    const schema = {
      tags: ['Reports'],
      summary: `${code} ${title}`,
      querystring: queryOf(report),
      response: { 200: jsonOrCsv(answerOf(report), title) },
    };

    api.get(reportPath(name), { schema, config: { roles, formerHolders: true } }, async (request, reply) => {
      const { format = wantsCsv(request) ? 'csv' : 'json', ...criteria } = request.query;
      const file = await runRegistryReport(request.session, name, criteria, format);
      if (format !== 'json') reply.header('content-disposition', `attachment; filename="${file.name}"`);
      // Handed over as it is, so that it is closed even if the caller leaves before its first byte.
      return reply
        .type(`${format === 'json' ? 'application/json' : 'text/csv'}; charset=utf-8`)
        .send(file.content);
    });
  }
}
