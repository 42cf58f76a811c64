import type { Api } from '../api.ts';
import { auditRoutes } from './nz-static/audit.ts';
import { queryRoutes } from './nz-static/queries.ts';
import { tableRoutes } from './nz-static/tables.ts';

export function nzStaticRoutes(api: Api): void {
  queryRoutes(api);
  tableRoutes(api);
  auditRoutes(api);
}
