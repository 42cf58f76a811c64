import { exportAudit, searchAudit } from '../../../client/index.ts';
import { AuditRecord, AuditSearch } from '../../../schemas/nz-static/audit.ts';
import { pageOf } from '../../../schemas/paging.ts';
import type { Api } from '../../api.ts';
import { jsonOrCsv, linked, sendFile, wantsCsv } from '../../replies.ts';

export function auditRoutes(api: Api): void {
  api.get(
    '/v1/nz/audit',
    {
      schema: {
        tags: ['NZ static data'],
        summary: 'QU-040 Search or download audit records, newest first',
        querystring: AuditSearch,
        response: { 200: jsonOrCsv(pageOf(AuditRecord)) },
      },
    },
    async (request, reply) => {
      const { session, query } = request;
      if (wantsCsv(request)) return sendFile(reply, await exportAudit(session, query));
      return reply.send(linked(request, await searchAudit(session, query)));
    },
  );
}
