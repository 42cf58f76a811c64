import type { Api } from '../../core/api.ts';
import { auditRoutes } from './audit.ts';
import { queryRoutes } from './queries.ts';
import { tableRoutes } from './tables.ts';

export function nzStaticRoutes(api: Api): void {
  queryRoutes(api);
  tableRoutes(api);
  auditRoutes(api);
}
