import { exportAudit, searchAudit } from '../../../client/nz-gas/index.ts';
import { pageOf } from '../../../schemas/core/paging.ts';
import { AuditRecord, AuditSearch } from '../../../schemas/nz-gas/static/audit.ts';
import type { Api } from '../../core/api.ts';
import { jsonOrCsv, linked, sendFile, wantsCsv } from '../../core/replies.ts';
import { routeGroup } from '../../core/route-group.ts';

export function auditRoutes(api: Api): void {
  routeGroup(api, { tags: ['NZ static data'] }).get('/v1/nz/audit', {
    summary: 'QU-040 Search or download audit records, newest first',
    querystring: AuditSearch,
    response: { 200: jsonOrCsv(pageOf(AuditRecord)) },
    handler: async (request, reply) => {
      const { session, query } = request;
      if (wantsCsv(request)) return sendFile(reply, await exportAudit(session, query));
      return reply.send(linked(request, await searchAudit(session, query)));
    },
  });
}
